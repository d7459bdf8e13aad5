"""What laboratory systems export under the ending .xls, and the corners of the workbook formats."""

import io
import struct

import pytest
import xlsxwriter
import xlwt
from xlwt.CompoundDoc import XlsDoc

from sheet_support import HEADER, RECORD, ROWS, as_xlsx, ods_of, with_sheet_xml, zipped

PAGE = """<html><head><meta charset="{charset}"><title>导出</title><style>.gone {{text-decoration:line-through}}</style>
<body><h1>电子天平检定记录</h1><p>记录编号：A&nbsp; &nbsp;日期：2026-04-12</p>
<table><tr><td>等级<td>0.2<td>室温<td x:num="19.5">20
<tr><td colspan=2>铅封完好<td><input type=checkbox checked>是 <input type=checkbox>否</table>
<table><tr><th>载荷<br>(g)<th>示值
<tr><td rowspan=3>100<td>100.125<tr><td class=gone>105<tr><td>100.1
<tr><td rowspan=2>200<td>200.2<tr><td><s>205</s> 200.3</table>"""
NAMESPACE = "urn:schemas-microsoft-com:office:spreadsheet"
XML = f"""<?xml version="1.0" encoding="GB2312"?><?mso-application progid="Excel.Sheet"?>
<Workbook xmlns="{NAMESPACE}" xmlns:ss="{NAMESPACE}"><Styles>
<Style ss:ID="p"><NumberFormat ss:Format="Percent"/></Style><Style ss:ID="s"><Font ss:StrikeThrough="1"/></Style>
<Style ss:ID="t"><NumberFormat ss:Format="mm:ss"/></Style></Styles><Worksheet ss:Name="记录"><Table>
<Row><Cell ss:MergeAcross="1"><Data ss:Type="String">漂移</Data></Cell>
<Cell ss:StyleID="p"><Data ss:Type="Number">0.001</Data><Comment><Data>7</Data></Comment></Cell></Row>
<Row ss:Index="4"><Cell><Data ss:Type="String">日期</Data></Cell>
<Cell ss:Index="3"><Data ss:Type="DateTime">2026-04-12T00:00:00.000</Data></Cell></Row>
<Row><Cell><Data ss:Type="String">wait</Data></Cell>
<Cell ss:StyleID="s"><Data ss:Type="Number">5</Data></Cell>
<Cell ss:StyleID="t"><Data ss:Type="DateTime">1899-12-31T00:02:05.000</Data></Cell></Row></Table></Worksheet>
<Worksheet ss:Name="h"><Table><Row><Cell><Data ss:Type="Number">1</Data></Cell></Row></Table>
<WorksheetOptions><Visible>SheetHidden</Visible></WorksheetOptions></Worksheet></Workbook>"""


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "gb2312", "utf-16"])
def test_a_web_page(read, encoding):
    assert read.record(PAGE.format(charset=encoding.removesuffix("-sig")).encode(encoding), "t.xls") == RECORD


def test_a_web_archive(read):
    head = 'MIME-Version: 1.0\nContent-Type: multipart/related; boundary="b"\n\n--b\nContent-Type: text/html\n\n'
    assert read.record((head + PAGE.format(charset="utf-8") + "\n--b--\n").encode(), "t.xls") == RECORD


def test_xml_spreadsheet_2003(read):
    assert read.record(XML.encode("gb2312"), "t.xls") == {"drift": "0.10", "date": "2026-04-12", "wait": "125 s"}


def test_a_defined_name_that_calls_a_macro_function(read):
    book = xlwt.Workbook()
    sheet = book.add_sheet("Data")
    for line, row in enumerate([HEADER, *ROWS]):
        for column, text in enumerate(row):
            sheet.write(line, column, text)
    stream = book.get_biff_data()
    # GET.DOCUMENT(50), with which forms count their pages.
    formula = b"\x1e\x32\x00\x42\x01\xbc\x00"
    name = struct.pack("<HBBHHH4x", 0, 0, 1, len(formula), 0, 0) + b"\0n" + formula
    record = struct.pack("<HH", 0x18, len(name)) + name
    at = stream.index(b"\x85\x00", stream.index(b"\x93\x02"))
    start = struct.pack("<I", struct.unpack_from("<I", stream, at + 4)[0] + len(record))
    XlsDoc().save(content := io.BytesIO(), stream[:at] + record + stream[at : at + 4] + start + stream[at + 8 :])
    assert read.record(content.getvalue(), "t.xls") == RECORD


def test_struck_text_in_each_workbook_format(read):
    book = xlwt.Workbook()
    sheet = book.add_sheet("Data")
    sheet.write(0, 0, "room")
    sheet.write(0, 1, 25, xlwt.easyxf("font: struck_out on"))
    sheet.write_rich_text(0, 2, [("26 ", xlwt.easyfont("struck_out on")), ("19.5", xlwt.Font())])
    book.save(xls := io.BytesIO())
    with xlsxwriter.Workbook(xlsx := io.BytesIO()) as book:
        sheet, style = book.add_worksheet(), book.add_format({"font_strikeout": True})
        sheet.write(0, 0, "room")
        sheet.write(0, 1, 25, style)
        sheet.write_rich_string(0, 2, style, "26 ", "19.5")
    style = '<style style:name="x"><text-properties style:text-line-through-style="solid"/></style>'
    cells = [
        "><text:p>room",
        ' table:style-name="x"><text:p>25',
        '><text:p><text:span text:style-name="x">26</text:span> 19.5',
    ]
    ods = ods_of(style + row_of(*(f"<table:table-cell{cell}</text:p></table:table-cell>" for cell in cells)))
    for content in (xls.getvalue(), xlsx.getvalue(), ods):
        assert read.record(content, "t.xls") == {"room": "19.5"}


def row_of(*cells):
    return f"<table:table-row>{''.join(cells)}</table:table-row>"


def ods_pair(label, typed, shown, inside=""):
    value = f"<table:table-cell {typed}><text:p>{shown}</text:p>{inside}</table:table-cell>"
    return ods_of(row_of(f"<table:table-cell><text:p>{label}</text:p></table:table-cell>", value))


@pytest.mark.parametrize("shape", ["rect", "ellipse", "line", "caption"])
def test_text_in_a_shape_is_no_cell_text(read, shape):
    drawn = f'<draw:{shape} draw:z-index="0"><text:p>checked</text:p></draw:{shape}>'
    assert read.record(ods_pair("id", 'office:value-type="string"', "A", drawn), "t.ods") == {"id": "A"}


def test_times_and_formats_in_ods(read):
    time = 'office:value-type="time" office:time-value="{}"'.format
    assert read.record(ods_pair("wait", time("PT00H02M00S"), "02:00"), "t.ods") == {"wait": "120 s"}
    assert "clock time" in read.faults(ods_pair("wait", time("PT02H00M00S"), "02:00"), "t.ods")[0]
    number = 'office:value-type="float" office:value="{}"'.format
    assert read.record(ods_pair("wait", number(2.54), "2.5 min"), "t.ods") == {"wait": "2.54 min"}
    assert read.record(ods_pair("id", number(42), "A-0042"), "t.ods") == {"id": "A-0042"}


@pytest.mark.parametrize("stored", [b"PT0H2M5.000S", b"PT125S", b"00:02:05", b"1899-12-30T00:02:05Z"])
def test_a_duration_of_strict_ooxml(read, stored):
    content = with_sheet_xml(as_xlsx([["wait", 7]]), b't="n"><v>7', b's="" t="d"><v>' + stored)
    assert read.record(content, "t.xlsx") == {"wait": "125 s"}


def test_a_format_that_scales_its_figure(read):
    assert read.record(as_xlsx([["corners", (2500, '0.0," kg"')]]), "t.xlsx") == {"corners": ["2.5 kg"]}


@pytest.mark.parametrize(
    ("content", "told"),
    [
        (zipped({"xl/workbook.bin": "", "_rels/.rels": ""}), ".xlsb"),
        (zipped({"content.xml": "?", "META-INF/manifest.xml": "<manifest:encryption-data/>"}), "encrypted"),
        (b"\xd0\xcf\x11\xe0" + bytes(600) + "EncryptedPackage".encode("utf-16-le"), "encrypted"),
    ],
    ids=["xlsb", "ods", "xlsx"],
)
@pytest.mark.parametrize("name", ["t.xlsx", "t.xlsb"])
def test_the_cause_is_named(read, content, told, name):
    (fault,) = read.faults(content, name)
    assert told in fault.partition(": ")[2] and "damaged" not in fault


@pytest.mark.parametrize("unit", ["kPaG", "kpag", "barg", "psig", "kPa(表压)", "MPa（G）", "kPa g"])
def test_a_gauge_pressure_is_never_taken_for_a_plain_one(read, unit):
    for content in (
        f"upstream_pressure,300 {unit}\n",
        f"upstream_pressure ({unit}),300\n",
        f"upstream_pressure,300,{unit}\n",
    ):
        (fault,) = read.faults(content, rules="gbt2624.6@draft", method="flow")
        assert "gauge pressure" in fault and "did you mean" not in fault


def test_a_field_that_is_a_gauge_pressure_takes_one(read):
    options = {"rules": "jjg667@202x-draft", "method": "k-factor"}
    assert read.record("back_pressure,300 kPaG\n", **options) == {"back_pressure": "300 kPa"}
    assert "absolute" in read.faults("back_pressure,300 kPa(a)\n", **options)[0]
