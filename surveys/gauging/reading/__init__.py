"""Finds the readings in a gauging firm's workbook. No Django: `hullbook gauge` and the workers both use it.

A sheet is divided into tables (`lines`, `tables`), whose headings give each column a role (`vocabulary`, `columns`,
`layout`). Tables of one layout are then read together (`batch`, `extract`, `sheet_limits`, `naming`) and checked
(`derived`, `copies`, `particulars`). Start at `report.read_report`.
"""
