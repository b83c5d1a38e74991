"""Finds the readings in a gauging firm's workbook. No Django: `hullbook gauge` and the workers both use it.

Start at `report.read_report`. The stages, in order:

1. A sheet is divided into tables: `strips`, `tables`, with `lines`, `fields`, `context` and `headings`.
2. The headings give each column a role: `vocabulary`, `spans`, `roles`, `blocks`, `layout`.
3. Tables of one layout are read together: `batch`, `extract`, `totals`, `sheet_limits`, `naming`, `register`.
4. What was read is checked, and what was not is accounted for: `derived`, `copies`, `particulars`, `unread`,
   `inventory`.
"""
