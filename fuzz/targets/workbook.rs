//! A sheet and its styles, parted by a form feed, in an xlsx file; or the records of an xls file.

#![no_main]

use std::io::{Cursor, Write};

use zip::{CompressionMethod, ZipWriter, write::SimpleFileOptions};

const BOOK: &str =
    r#"<workbook><sheets><sheet name="S" sheetId="1" r:id="a"/></sheets></workbook>"#;
const PARTS: &str = r#"<Relationships><Relationship Id="a" Target="worksheets/s.xml" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/worksheet"/></Relationships>"#;
const ROOT: &str = r#"<Relationships><Relationship Id="a" Target="xl/workbook.xml" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/officeDocument"/></Relationships>"#;

fn xlsx(bytes: &[u8]) -> std::io::Result<Vec<u8>> {
    let mut given = bytes.splitn(2, |byte| *byte == b'\x0c');
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, part) in [
        ("_rels/.rels", ROOT.as_bytes()),
        ("xl/workbook.xml", BOOK.as_bytes()),
        ("xl/_rels/workbook.xml.rels", PARTS.as_bytes()),
        ("xl/worksheets/s.xml", given.next().unwrap_or_default()),
        ("xl/styles.xml", given.next().unwrap_or(b"<styleSheet></styleSheet>")),
    ] {
        archive.start_file(
            name,
            SimpleFileOptions::default().compression_method(CompressionMethod::Stored),
        )?;
        archive.write_all(part)?;
    }
    Ok(archive.finish()?.into_inner())
}

fn xls(records: &[u8]) -> std::io::Result<Vec<u8>> {
    let mut file =
        cfb::CompoundFile::create_with_version(cfb::Version::V3, Cursor::new(Vec::new()))?;
    file.create_stream("Workbook")?.write_all(records)?;
    Ok(file.into_inner().into_inner())
}

libfuzzer_sys::fuzz_target!(init: frs_fuzz::forgive_libraries(), |bytes: &[u8]| {
    let file = if bytes.starts_with(b"<") { xlsx(bytes) } else { xls(bytes) };
    frs_fuzz::check(&file.expect("it is written to memory"), Default::default());
});
