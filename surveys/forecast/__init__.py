"""When members and the hull girder will reach their limits. A forecast changes no verdict."""
