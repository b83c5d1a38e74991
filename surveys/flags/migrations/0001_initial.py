import django.db.models.deletion
import django.utils.timezone
from django.conf import settings
from django.db import migrations, models


class Migration(migrations.Migration):

    initial = True

    dependencies = [
        ('ships', '0001_initial'),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.CreateModel(
            name='Sweep',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('day', models.DateField(unique=True)),
                ('finished_at', models.DateTimeField(default=django.utils.timezone.now)),
            ],
        ),
        migrations.CreateModel(
            name='Subscription',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('mail_digest', models.BooleanField(default=True)),
                ('mailed_on', models.DateField(null=True)),
                ('mailed_flags', models.JSONField(default=list, help_text='The ids of the flags that were open at the last digest.')),
                ('feed_digest', models.CharField(blank=True, db_index=True, help_text='Of the secret in its address.', max_length=64)),
                ('user', models.OneToOneField(on_delete=django.db.models.deletion.PROTECT, related_name='+', to=settings.AUTH_USER_MODEL)),
            ],
        ),
        migrations.CreateModel(
            name='Flag',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('kind', models.CharField(choices=[('owner_gauging', 'Wastage found by the owner'), ('repair_shortfall', 'Repair falls short'), ('hull_girder', 'Hull girder fails'), ('temporary_repair', 'Temporary repair'), ('calendar_unknown', 'Survey dates not entered'), ('window_opening', 'Survey window opens'), ('due_soon', 'Survey due soon'), ('overdue', 'Overdue'), ('annual_examination', 'Space due for annual examination'), ('yearly_gauging', 'Yearly gauging'), ('condition_due', 'Condition of class or memorandum due'), ('manual_not_valid', 'Loading manual not valid'), ('ageing', 'Ageing into a rule'), ('crew_finding', 'Found by the crew'), ('renewal', 'Steel to renew'), ('summary_issued', 'Summary issued'), ('laid_up', 'Laid up')], max_length=40)),
                ('cause', models.CharField(help_text='Tells it from other flags of its kind on the ship.', max_length=100)),
                ('reason', models.TextField()),
                ('clause', models.CharField(blank=True, max_length=200)),
                ('page', models.CharField(blank=True, help_text='The path of the page that shows the cause.', max_length=200)),
                ('due_on', models.DateField(null=True)),
                ('raised_on', models.DateField()),
                ('cleared_on', models.DateField(null=True)),
                ('ship', models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name='flags', to='ships.ship')),
            ],
            options={
                'constraints': [models.UniqueConstraint(condition=models.Q(('cleared_on', None)), fields=('ship', 'kind', 'cause'), name='one_open_flag')],
            },
        ),
    ]
