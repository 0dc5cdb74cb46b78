//! Undoes the ways in which editors save the same text differently.

/// How a file stores its characters.
#[derive(Clone, Copy)]
pub enum Encoding {
    /// Bytes that are not UTF-8, as from a legacy code page, are left as they are.
    Utf8,
    Utf16(ByteOrder),
}

#[derive(Clone, Copy)]
pub enum ByteOrder {
    Little,
    Big,
}

/// Drops a byte-order mark, turns UTF-16 into UTF-8, and makes LF the line ending.
pub fn decode(bytes: Vec<u8>) -> Vec<u8> {
    let bytes = match Encoding::detect(&bytes) {
        (Encoding::Utf8, body) if body.len() == bytes.len() => bytes,
        (Encoding::Utf8, body) => body.to_vec(),
        (Encoding::Utf16(order), body) => from_utf16(body, order),
    };
    unify_line_endings(bytes)
}

impl Encoding {
    /// The encoding that a file's byte-order mark announces, and the bytes after the mark.
    pub fn detect(stored: &[u8]) -> (Self, &[u8]) {
        match stored {
            [0xFF, 0xFE, body @ ..] => (Self::Utf16(ByteOrder::Little), body),
            [0xFE, 0xFF, body @ ..] => (Self::Utf16(ByteOrder::Big), body),
            [0xEF, 0xBB, 0xBF, body @ ..] | body => (Self::Utf8, body),
        }
    }

    pub fn encode(self, character: char) -> Vec<u8> {
        let text = character.to_string();
        match self {
            Self::Utf8 => text.into_bytes(),
            Self::Utf16(ByteOrder::Little) => {
                text.encode_utf16().flat_map(u16::to_le_bytes).collect()
            }
            Self::Utf16(ByteOrder::Big) => text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        }
    }
}

impl ByteOrder {
    /// The whole units of UTF-16 in `bytes`.
    pub fn units(self, bytes: &[u8]) -> impl Iterator<Item = u16> {
        bytes.as_chunks().0.iter().map(move |&pair| match self {
            Self::Little => u16::from_le_bytes(pair),
            Self::Big => u16::from_be_bytes(pair),
        })
    }
}

fn from_utf16(bytes: &[u8], order: ByteOrder) -> Vec<u8> {
    let units: Vec<u16> = order.units(bytes).collect();
    let mut text = String::from_utf16_lossy(&units);
    if !bytes.len().is_multiple_of(2) {
        text.push(char::REPLACEMENT_CHARACTER);
    }
    text.into_bytes()
}

/// A lone CR in a file that has LFs too is left alone: some languages take it for a blank.
fn unify_line_endings(bytes: Vec<u8>) -> Vec<u8> {
    if !bytes.contains(&b'\r') {
        return bytes;
    }
    if !bytes.contains(&b'\n') {
        return bytes.into_iter().map(|byte| if byte == b'\r' { b'\n' } else { byte }).collect();
    }
    let ends_a_line = |index: usize| bytes[index..].starts_with(b"\r\n");
    (0..bytes.len()).filter(|&index| !ends_a_line(index)).map(|index| bytes[index]).collect()
}

#[cfg(test)]
mod tests {
    use super::decode;

    #[test]
    fn every_way_of_saving_gives_the_same_text() {
        let saved: [&[u8]; 5] = [
            b"\xEF\xBB\xBF\xC5\xBE\nx",
            b"\xC5\xBE\r\nx",
            b"\xC5\xBE\rx",
            b"\xFF\xFE\x7E\x01\r\0\n\0x\0",
            b"\xFE\xFF\x01\x7E\0\n\0x",
        ];
        for bytes in saved {
            assert_eq!(decode(bytes.to_vec()), "ž\nx".as_bytes());
        }
    }

    #[test]
    fn bytes_of_a_legacy_encoding_stay() {
        assert_eq!(decode(b"\x9E\r\n".to_vec()), b"\x9E\n");
    }
}
