"""Every write to gaugings. Pages, the API and jobs all call these."""
