"""The mechanics of a transverse section of the hull girder."""
