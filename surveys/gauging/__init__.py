"""Thickness gaugings: from the firm's workbook to verdicts."""
