import django.db.models.deletion
import django.utils.timezone
from django.conf import settings
from django.db import migrations, models


class Migration(migrations.Migration):

    initial = True

    dependencies = [
        ('accounts', '0001_initial'),
        ('cycle', '0001_initial'),
        ('jobs', '0001_initial'),
        ('ships', '0001_initial'),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.CreateModel(
            name='ReportFile',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('file', models.FileField(blank=True, max_length=200, upload_to='')),
                ('made_at', models.DateTimeField(default=django.utils.timezone.now)),
                ('last_entry', models.BigIntegerField(default=0, help_text="The id of the ship's last history entry that it knows of.")),
                ('job', models.ForeignKey(null=True, on_delete=django.db.models.deletion.SET_NULL, related_name='+', to='jobs.job')),
                ('ship', models.OneToOneField(on_delete=django.db.models.deletion.PROTECT, related_name='+', to='ships.ship')),
            ],
        ),
        migrations.CreateModel(
            name='Summary',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('form', models.CharField(choices=[('iacs', 'Executive hull summary'), ('esp_code', 'Condition evaluation report'), ('condition_report', 'Hull condition report')], max_length=20)),
                ('status', models.CharField(choices=[('draft', 'Draft'), ('submitted', 'Submitted'), ('endorsed', 'Endorsed'), ('issuing', 'Being issued'), ('issued', 'Issued'), ('superseded', 'Superseded')], default='draft', max_length=12)),
                ('revision', models.PositiveSmallIntegerField(default=0)),
                ('correction', models.CharField(blank=True, help_text='Why this revision was needed.', max_length=1000)),
                ('remarks', models.JSONField(default=dict, help_text="The surveyor's, by the key of each part.")),
                ('frames', models.JSONField(default=list, help_text='Those whose sections have passed, so that none is dropped.')),
                ('sent_back', models.CharField(blank=True, help_text='Why it is a draft again.', max_length=1100)),
                ('content', models.JSONField(default=dict)),
                ('signatures', models.JSONField(default=dict, help_text='Under `completed` and `verified`: name, title, office, date.')),
                ('preview', models.FileField(blank=True, max_length=200, upload_to='')),
                ('preview_digest', models.CharField(blank=True, help_text='Of what the watermarked PDF shows.', max_length=64)),
                ('serial', models.PositiveIntegerField(help_text="Among the society's. Revisions share it.", null=True)),
                ('number', models.CharField(blank=True, max_length=40)),
                ('code', models.CharField(blank=True, db_index=True, help_text='The secret in its QR code.', max_length=40)),
                ('link', models.CharField(blank=True, help_text='The address in its QR code.', max_length=400)),
                ('issued_at', models.DateTimeField(null=True)),
                ('pdf', models.FileField(blank=True, max_length=200, upload_to='')),
                ('sha256', models.CharField(blank=True, db_index=True, max_length=64)),
                ('on_board_on', models.DateField(help_text='When the owner said that it had been placed on board.', null=True)),
                ('endorsed_by', models.ForeignKey(null=True, on_delete=django.db.models.deletion.PROTECT, related_name='+', to=settings.AUTH_USER_MODEL)),
                ('issued_by', models.ForeignKey(null=True, on_delete=django.db.models.deletion.PROTECT, related_name='+', to=settings.AUTH_USER_MODEL)),
                ('ship', models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name='summaries', to='ships.ship')),
                ('society', models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name='+', to='accounts.organisation')),
                ('submitted_by', models.ForeignKey(null=True, on_delete=django.db.models.deletion.PROTECT, related_name='+', to=settings.AUTH_USER_MODEL)),
                ('supersedes', models.OneToOneField(null=True, on_delete=django.db.models.deletion.PROTECT, related_name='successor', to='summaries.summary')),
                ('survey', models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name='summaries', to='cycle.survey')),
            ],
            options={
                'verbose_name_plural': 'summaries',
                'constraints': [models.UniqueConstraint(fields=('survey', 'revision'), name='one_summary_revision'), models.UniqueConstraint(condition=models.Q(('status', 'issued')), fields=('survey',), name='one_current_summary'), models.UniqueConstraint(fields=('society', 'serial', 'revision'), name='one_summary_with_number')],
            },
        ),
    ]
