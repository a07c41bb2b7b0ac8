"""Writes the two workbooks in this folder. Run it here, with openpyxl and XlsxWriter installed."""
from datetime import datetime

import openpyxl
import xlsxwriter

DAY = datetime(2024, 5, 1, 10, 30)
NODES = [["name", "lat", "lon"], ["S", 52.1, 13.1], ["D", 52.2, 13.2]]
SURVEY = [
    ["Survey of the roofs"],
    [],
    ["Measured", "From", "To", "Rate\n(Mbit/s)"],
    [DAY, "S", 7, 54],
    [DAY, None, "Café", 1 / 3],
    [DAY, 7, "D", 100.5],
]

book = openpyxl.Workbook()
for sheet, rows in (book.active, NODES), (book.create_sheet("May"), SURVEY):
    for row in rows:
        sheet.append(row)
sheet.merge_cells("A1:D1")
sheet.merge_cells("B4:B5")
book.save("openpyxl.xlsx")

with xlsxwriter.Workbook("xlsxwriter.xlsx", {"default_date_format": "dd.mm.yyyy", "date_1904": True}) as book:
    for name, rows in ("Nodes", NODES), ("May", SURVEY):
        sheet = book.add_worksheet(name)
        for number, row in enumerate(rows):
            sheet.write_row(number, 0, row)
    sheet.merge_range("A1:D1", SURVEY[0][0], book.add_format())
    sheet.merge_range("B4:B5", "S", book.add_format())
    sheet.write_formula("D4", "=6*9", None, 54)
