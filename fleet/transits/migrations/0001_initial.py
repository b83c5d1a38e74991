import django.db.models.deletion
import django.utils.timezone
import fleet.validators
from django.conf import settings
from django.db import migrations, models


class Migration(migrations.Migration):

    initial = True

    dependencies = [
        ('accounts', '0001_initial'),
        ('ships', '0001_initial'),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.CreateModel(
            name='TransitEvent',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('transit', models.CharField(blank=True, help_text="Its mark. Leave it empty for a surveyor's examination of them all.", max_length=60, validators=[fleet.validators.single_line])),
                ('kind', models.CharField(choices=[('installed', 'Installed'), ('opened', 'Opened'), ('closed', 'Closed'), ('modified', 'Modified'), ('repaired', 'Repaired'), ('removed', 'Removed and blanked'), ('examined', 'Examined by a surveyor')], max_length=10, verbose_name='event')),
                ('date', models.DateField()),
                ('location', models.CharField(blank=True, help_text='For a new transit.', max_length=200, validators=[fleet.validators.single_line])),
                ('description', models.TextField(blank=True, help_text='The seal system and its type approval, or the work that was done.', max_length=2000)),
                ('recorded_at', models.DateTimeField(default=django.utils.timezone.now)),
                ('organisation', models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name='+', to='accounts.organisation')),
                ('recorded_by', models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name='+', to=settings.AUTH_USER_MODEL)),
                ('ship', models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name='transit_events', to='ships.ship')),
            ],
        ),
    ]
