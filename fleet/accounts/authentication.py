"""Bearer tokens for the API."""

from typing import TYPE_CHECKING, Any

from drf_spectacular.extensions import OpenApiAuthenticationExtension
from rest_framework.authentication import BaseAuthentication
from rest_framework.exceptions import AuthenticationFailed
from rest_framework.permissions import SAFE_METHODS, BasePermission
from rest_framework.request import Request

from fleet.accounts.models import Token, User
from fleet.accounts.tokens import token_for, token_mark_used

if TYPE_CHECKING:
    from rest_framework.views import APIView


class BearerAuthentication(BaseAuthentication):
    def authenticate(self, request: Request) -> tuple[User, Token]:
        scheme, _, secret = request.headers.get("Authorization", "").partition(" ")
        if scheme.lower() != "bearer":
            raise AuthenticationFailed("Send an API token in the header 'Authorization: Bearer TOKEN'.")
        token = token_for(secret.strip())
        if token is None:
            raise AuthenticationFailed("This token is not known.")
        if token.status != "active":
            raise AuthenticationFailed(f"This token is {token.status}. Make a new one on the API tokens page.")
        token_mark_used(token)
        return token.user, token

    def authenticate_header(self, request: Request) -> str:
        return "Bearer"


class TokenAllowsMethod(BasePermission):
    message = "This token can only read. Make one that can write on the API tokens page."

    def has_permission(self, request: Request, view: "APIView") -> bool:
        token = request.auth
        return isinstance(token, Token) and (request.method in SAFE_METHODS or token.scope == Token.Scope.WRITE)


class BearerScheme(OpenApiAuthenticationExtension):
    target_class = BearerAuthentication
    name = "bearer"

    def get_security_definition(self, auto_schema: Any) -> dict[str, str]:
        return {"type": "http", "scheme": "bearer"}
