import django.db.models.deletion
import django.utils.timezone
from django.conf import settings
from django.db import migrations, models


class Migration(migrations.Migration):

    initial = True

    dependencies = [
        ('files', '0001_initial'),
        ('repairs', '0001_initial'),
        ('ships', '0001_initial'),
        ('structure', '0001_initial'),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.CreateModel(
            name='Finding',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('kind', models.CharField(choices=[('condition', 'Condition of class'), ('memorandum', 'Memorandum'), ('suspect_area', 'Suspect area')], max_length=15)),
                ('number', models.PositiveIntegerField(help_text="Among the ship's findings of its kind.")),
                ('text', models.TextField(max_length=4000, verbose_name='what is to be done or watched')),
                ('reason', models.TextField(blank=True, help_text='Why a renewal can wait, or a temporary repair can stay.', max_length=2000)),
                ('imposed_on', models.DateField(verbose_name='dated')),
                ('due_on', models.DateField(blank=True, help_text='A condition of class must have a date.', null=True, verbose_name='due')),
                ('closed_on', models.DateField(blank=True, null=True)),
                ('closing_note', models.TextField(blank=True)),
                ('closed_by', models.ForeignKey(blank=True, null=True, on_delete=django.db.models.deletion.PROTECT, related_name='+', to=settings.AUTH_USER_MODEL)),
                ('evidence', models.ManyToManyField(related_name='+', to='files.keptfile')),
                ('imposed_by', models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name='+', to=settings.AUTH_USER_MODEL)),
                ('members', models.ManyToManyField(help_text='Those whose renewal it defers.', related_name='findings', to='structure.member')),
                ('repair', models.ForeignKey(blank=True, help_text='The temporary repair that it allows.', null=True, on_delete=django.db.models.deletion.PROTECT, related_name='findings', to='repairs.repair')),
                ('ship', models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name='findings', to='ships.ship')),
                ('space', models.ForeignKey(blank=True, null=True, on_delete=django.db.models.deletion.PROTECT, related_name='findings', to='ships.space')),
            ],
        ),
        migrations.CreateModel(
            name='Postponement',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('was_due_on', models.DateField()),
                ('due_on', models.DateField()),
                ('reason', models.CharField(max_length=1000)),
                ('granted_at', models.DateTimeField(default=django.utils.timezone.now)),
                ('finding', models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name='postponements', to='findings.finding')),
                ('granted_by', models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name='+', to=settings.AUTH_USER_MODEL)),
            ],
        ),
        migrations.AddConstraint(
            model_name='finding',
            constraint=models.UniqueConstraint(fields=('ship', 'kind', 'number'), name='one_finding_with_number'),
        ),
    ]
