import django.core.serializers.json
import django.db.models.deletion
import django.utils.timezone
import fleet.validators
from django.conf import settings
from django.db import migrations, models


class Migration(migrations.Migration):

    initial = True

    dependencies = [
        ('history', '0001_initial'),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.CreateModel(
            name='Webhook',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('url', models.CharField(max_length=500, validators=[fleet.validators.single_line], verbose_name='address')),
                ('actions', models.CharField(blank=True, help_text='Their beginnings, apart by spaces, such as “flag. summary.issued”. Empty for all.', max_length=500, validators=[fleet.validators.single_line], verbose_name='only these events')),
                ('secret', models.CharField(max_length=60)),
                ('after', models.BigIntegerField(help_text='The last event that was delivered or passed over.')),
                ('failures', models.PositiveSmallIntegerField(default=0, help_text='Of the next event.')),
                ('due_at', models.DateTimeField(default=django.utils.timezone.now, help_text='No attempt is queued before this.')),
                ('stopped_because', models.CharField(blank=True, max_length=200)),
                ('user', models.ForeignKey(on_delete=django.db.models.deletion.CASCADE, related_name='webhooks', to=settings.AUTH_USER_MODEL)),
            ],
        ),
        migrations.CreateModel(
            name='Attempt',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('at', models.DateTimeField(db_index=True, default=django.utils.timezone.now)),
                ('status', models.PositiveSmallIntegerField(help_text='Null if no answer came.', null=True)),
                ('error', models.CharField(blank=True, help_text='Empty if it was delivered.', max_length=300)),
                ('event', models.ForeignKey(db_index=False, on_delete=django.db.models.deletion.CASCADE, related_name='+', to='history.event')),
                ('webhook', models.ForeignKey(on_delete=django.db.models.deletion.CASCADE, related_name='attempts', to='integration.webhook')),
            ],
        ),
        migrations.CreateModel(
            name='KeyedCall',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('key', models.CharField(max_length=255)),
                ('fingerprint', models.CharField(max_length=64)),
                ('status', models.PositiveSmallIntegerField(default=0)),
                ('answer', models.JSONField(encoder=django.core.serializers.json.DjangoJSONEncoder, null=True)),
                ('made_at', models.DateTimeField(default=django.utils.timezone.now)),
                ('user', models.ForeignKey(on_delete=django.db.models.deletion.CASCADE, related_name='+', to=settings.AUTH_USER_MODEL)),
            ],
            options={
                'constraints': [models.UniqueConstraint(fields=('user', 'key'), name='one_call_with_key')],
            },
        ),
    ]
