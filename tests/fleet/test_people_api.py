from fleet.accounts.models import Membership, User


def test_a_colleague_is_invited_given_duties_and_let_go(api_for, surveyor, endorser, society):
    api, route = api_for(surveyor), f"/api/v1/organisations/{society.pk}/"
    sent = api.post(f"{route}invitations/", {"email": "New@example.org", "is_surveyor": True}).json()
    assert ("/join/" in sent["link"], sent["invitation"]["email"]) == (True, "new@example.org")
    api.post(f"/api/v1/invitations/{sent['invitation']['id']}/revoke/")
    assert api.get(f"{route}invitations/").json()["results"] == []

    membership = f"/api/v1/memberships/{Membership.objects.get(user=endorser).pk}/"
    api.patch(membership, {"is_surveyor": True})
    (own,) = api_for(endorser).get("/api/v1/me/").json()["memberships"]
    assert (own["is_surveyor"], own["is_endorser"], own["is_administrator"]) == (True, True, False)
    api.delete(membership)
    assert [each["user"]["username"] for each in api.get(f"{route}memberships/").json()["results"]] == ["surveyor"]


def test_a_site_administrator_adds_an_organisation(api_for, owner):
    User.objects.update(is_site_administrator=True)
    made = api_for(owner).post("/api/v1/organisations/", {"name": "Yard 2", "kind": "yard", "email": "y@example.org"})
    assert (made.status_code, made.json()["invitation"]["is_administrator"]) == (201, True)


def test_a_token_is_made_and_revoked(api_for, owner, client):
    api = api_for(owner)
    made = api.post("/api/v1/tokens/", {"name": "Reader", "scope": "read", "days": 5}).json()
    bearer = {"Authorization": f"Bearer {made['secret']}"}
    assert client.get("/api/v1/me/", headers=bearer).status_code == 200
    api.post(f"/api/v1/tokens/{made['token']['id']}/revoke/")
    assert client.get("/api/v1/me/", headers=bearer).status_code == 401
