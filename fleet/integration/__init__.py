"""What another system needs to stay in step: safe retries, ETags, rate limits and webhooks."""
