"""Trying a table of routes as one role. 400 and 409 mean that the role was accepted, and the empty request was not."""

ROLES = ("surveyor", "endorser", "owner", "yard", "gauger", "stranger")
READ = "200 200 200 200 404 404"


def statuses_of(request, role, ids, api, pages):
    """Each table gives a route's statuses in the order of ROLES. Returns those found and those expected."""
    user, found, expected = request.getfixturevalue(role), {}, {}
    for routes, client, root, options in (
        (api, request.getfixturevalue("api_for")(user), "/api/v1/", {"format": "multipart"}),
        (pages, request.getfixturevalue("client_for")(user), "/", {}),
    ):
        for route, statuses in routes.items():
            method, path = route.format(**ids).split()
            sent = {} if method == "get" else {"data": {}, **options}
            found[root, route] = getattr(client, method)(root + path, **sent).status_code
            expected[root, route] = int(statuses.split()[ROLES.index(role)])
    return found, expected
