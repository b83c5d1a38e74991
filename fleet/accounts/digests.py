import hashlib


def digest_of(secret: str) -> str:
    """What is stored of a token or an invitation.

    The secrets are 256 random bits, so a plain hash suffices, and it outlives a change of SECRET_KEY.
    """
    return hashlib.sha256(secret.encode(errors="replace")).hexdigest()
