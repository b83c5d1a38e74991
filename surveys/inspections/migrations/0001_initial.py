import django.core.validators
import django.db.models.deletion
import django.utils.timezone
import fleet.validators
from decimal import Decimal
from django.conf import settings
from django.db import migrations, models


class Migration(migrations.Migration):

    initial = True

    dependencies = [
        ('files', '0001_initial'),
        ('ships', '0001_initial'),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.CreateModel(
            name='Inspection',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('date', models.DateField()),
                ('by_class', models.BooleanField(help_text="False for the crew's, which never counts for a survey.")),
                ('inspector', models.CharField(blank=True, max_length=150, validators=[fleet.validators.single_line])),
                ('close_up', models.BooleanField(default=False, verbose_name='close-up')),
                ('remote', models.BooleanField(default=False, verbose_name='by remote inspection')),
                ('remote_supplier', models.CharField(blank=True, help_text='Empty if the society did it itself.', max_length=150, verbose_name='remote inspection firm')),
                ('coating', models.CharField(blank=True, choices=[('hard', 'Hard'), ('semi_hard', 'Semi-hard'), ('soft', 'Soft'), ('none', 'Uncoated')], max_length=10)),
                ('rating', models.CharField(blank=True, choices=[('good', 'GOOD'), ('fair', 'FAIR'), ('poor', 'POOR')], help_text='As found.', max_length=4)),
                ('breakdown_pct', models.DecimalField(blank=True, decimal_places=2, max_digits=5, null=True, validators=[django.core.validators.MinValueValidator(Decimal('0')), django.core.validators.MaxValueValidator(Decimal('100'))], verbose_name='breakdown or rust (%)')),
                ('hard_scale_pct', models.DecimalField(blank=True, decimal_places=2, max_digits=5, null=True, validators=[django.core.validators.MinValueValidator(Decimal('0')), django.core.validators.MaxValueValidator(Decimal('100'))], verbose_name='hard scale (%)')),
                ('edges_pct', models.DecimalField(blank=True, decimal_places=2, max_digits=5, null=True, validators=[django.core.validators.MinValueValidator(Decimal('0')), django.core.validators.MaxValueValidator(Decimal('100'))], verbose_name='rust on edges and welds (%)')),
                ('renewed', models.BooleanField(default=False, help_text='It was left with a hard coating in GOOD condition.', verbose_name='coating renewed')),
                ('substantial_corrosion', models.BooleanField(default=False, help_text='Known to be there, whether or not the gaugings on record place it in this space.')),
                ('examine_annually', models.BooleanField(default=False, help_text='The surveyor asks for it, where the rules leave it open or do not ask.')),
                ('anodes', models.CharField(blank=True, choices=[('none', 'None fitted'), ('sound', 'Sound'), ('wasted', 'Wasted'), ('renewed', 'Renewed')], max_length=10)),
                ('anodes_wasted_pct', models.DecimalField(blank=True, decimal_places=2, max_digits=5, null=True, validators=[django.core.validators.MinValueValidator(Decimal('0')), django.core.validators.MaxValueValidator(Decimal('100'))], verbose_name='anodes wasted (%)')),
                ('defects', models.TextField(blank=True, help_text='Cracks, buckling, leaks. Empty if none.', max_length=2000)),
                ('remarks', models.TextField(blank=True, max_length=2000)),
                ('recorded_at', models.DateTimeField(default=django.utils.timezone.now)),
                ('withdrawn_because', models.CharField(blank=True, max_length=1000)),
                ('file', models.ForeignKey(blank=True, null=True, on_delete=django.db.models.deletion.PROTECT, related_name='+', to='files.keptfile')),
                ('recorded_by', models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name='+', to=settings.AUTH_USER_MODEL)),
                ('ship', models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name='inspections', to='ships.ship')),
                ('space', models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name='inspections', to='ships.space')),
            ],
        ),
        migrations.CreateModel(
            name='Photograph',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('preview', models.FileField(help_text='A JPEG made from it, which is safe to show in a page.', max_length=200, upload_to='')),
                ('inspection', models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name='photographs', to='inspections.inspection')),
                ('original', models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name='+', to='files.keptfile')),
            ],
        ),
    ]
