import django.db.models.deletion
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
            name='SteelCount',
            fields=[
                ('ship', models.OneToOneField(on_delete=django.db.models.deletion.CASCADE, primary_key=True, related_name='+', serialize=False, to='ships.ship')),
                ('renew', models.IntegerField()),
                ('substantial', models.IntegerField()),
                ('suspect', models.IntegerField()),
                ('not_assessed', models.IntegerField()),
                ('acceptable', models.IntegerField()),
                ('has_bare_frames', models.BooleanField(default=False, help_text='A frame gauged lately has no section.')),
            ],
        ),
        migrations.CreateModel(
            name='Watch',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('ship', models.ForeignKey(on_delete=django.db.models.deletion.CASCADE, related_name='+', to='ships.ship')),
                ('user', models.ForeignKey(on_delete=django.db.models.deletion.CASCADE, related_name='+', to=settings.AUTH_USER_MODEL)),
            ],
            options={
                'constraints': [models.UniqueConstraint(fields=('user', 'ship'), name='one_watch_on_ship')],
            },
        ),
    ]
