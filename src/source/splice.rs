//! Carries edits of the decoded text over to the file as it is stored.

use super::Span;
use super::decode::Encoding;

/// Replaces each span of the decoded text, and keeps every other byte of `stored`. The spans are
/// in order and do not overlap.
pub fn splice<'a>(stored: &[u8], edits: impl Iterator<Item = (Span, &'a str)>) -> Vec<u8> {
    let (encoding, body) = Encoding::detect(stored);
    let mut spliced = stored[..stored.len() - body.len()].to_vec();
    let mut reader = Reader::new(encoding, body);
    for (span, replacement) in edits {
        while let Some(kept) = reader.next_before(span.start()) {
            spliced.extend(kept.stored);
        }
        let replaced: Vec<_> = std::iter::from_fn(|| reader.next_before(span.end())).collect();
        reader.encode(replacement, &replaced, &mut spliced);
    }
    spliced.extend(reader.rest);
    spliced
}

/// One character of the decoded text, and the bytes that it came from.
#[derive(Clone, Copy)]
struct Piece<'a> {
    /// U+FFFD for bytes that are no character.
    character: char,
    stored: &'a [u8],
    decoded_length: usize,
}

/// Walks through the stored bytes and the decoded text in step.
#[derive(Clone)]
struct Reader<'a> {
    encoding: Encoding,
    rest: &'a [u8],
    /// Where `rest` starts in the decoded text.
    offset: usize,
    /// The ending of the line before this one; in the first line, its own.
    line_ending: Vec<u8>,
}

impl<'a> Reader<'a> {
    fn new(encoding: Encoding, body: &'a [u8]) -> Self {
        let start = Self { encoding, rest: body, offset: 0, line_ending: Vec::new() };
        let first = |wanted| start.clone().find(|piece| piece.character == wanted);
        // As in decoding, a lone CR ends a line only in a file without LFs.
        let ending = first('\n').or_else(|| first('\r'));
        let line_ending = ending.map_or_else(|| encoding.encode('\n'), |piece| piece.stored.into());
        Self { line_ending, ..start }
    }

    fn next_before(&mut self, offset: usize) -> Option<Piece<'a>> {
        if self.offset < offset { self.next() } else { None }
    }

    /// A replacement may quote the text that it replaces. Decoding has blurred the line endings
    /// and the invalid bytes of that text, so those are taken from the original, in their order.
    fn encode(&self, replacement: &str, replaced: &[Piece], out: &mut Vec<u8>) {
        let originals = |character| {
            replaced.iter().filter(move |old| old.character == character).map(|old| old.stored)
        };
        let (mut endings, mut invalid) = (originals('\n'), originals(char::REPLACEMENT_CHARACTER));
        for character in replacement.chars() {
            match character {
                '\n' => out.extend(endings.next().unwrap_or(&self.line_ending)),
                char::REPLACEMENT_CHARACTER if let Some(bytes) = invalid.next() => {
                    out.extend(bytes)
                }
                _ => out.extend(self.encoding.encode(character)),
            }
        }
    }
}

impl<'a> Iterator for Reader<'a> {
    type Item = Piece<'a>;

    fn next(&mut self) -> Option<Piece<'a>> {
        let mut piece = first_piece(self.encoding, self.rest)?;
        if piece.character == '\r'
            && let Some(next) = first_piece(self.encoding, &self.rest[piece.stored.len()..])
            && next.character == '\n'
        {
            piece = Piece { stored: &self.rest[..piece.stored.len() + next.stored.len()], ..next };
        }
        if piece.character == '\n' {
            piece.stored.clone_into(&mut self.line_ending);
        }
        self.rest = &self.rest[piece.stored.len()..];
        self.offset += piece.decoded_length;
        Some(piece)
    }
}

fn first_piece(encoding: Encoding, bytes: &[u8]) -> Option<Piece<'_>> {
    // No character is longer than this, in either encoding.
    let head = &bytes[..bytes.len().min(4)];
    match encoding {
        Encoding::Utf8 => {
            let chunk = head.utf8_chunks().next()?;
            let valid = chunk.valid().chars().next();
            let length = valid.map_or(chunk.invalid().len(), char::len_utf8);
            let character = valid.unwrap_or(char::REPLACEMENT_CHARACTER);
            Some(Piece { character, stored: &head[..length], decoded_length: length })
        }
        Encoding::Utf16(_) if head.is_empty() => None,
        Encoding::Utf16(order) => {
            let valid = char::decode_utf16(order.units(head)).next().and_then(Result::ok);
            let character = valid.unwrap_or(char::REPLACEMENT_CHARACTER);
            // A file may end in half a unit.
            let stored = &head[..head.len().min(2 * character.len_utf16())];
            Some(Piece { character, stored, decoded_length: character.len_utf8() })
        }
    }
}

#[cfg(test)]
mod tests {
    use std::ops::Range;

    use super::super::decode::decode;

    fn splice(stored: &[u8], edits: &[(Range<usize>, &str)]) -> Vec<u8> {
        super::splice(stored, edits.iter().map(|(range, new)| (range.clone().into(), *new)))
    }

    #[test]
    fn a_new_line_ends_as_its_neighbour_does() {
        let edits = [(0..0, "x\n"), (4..4, "y\n")];
        assert_eq!(splice(b"a\r\nb\nc", &edits), b"x\r\na\r\nb\ny\nc");
        assert_eq!(splice(b"a\rb\rc", &edits), b"x\ra\rb\ry\rc");
        assert_eq!(splice(b"a\rb\nc", &edits), b"x\na\rb\ny\nc");
        assert_eq!(splice(b"abcd", &edits), b"x\nabcdy\n");
    }

    #[test]
    fn a_line_ending_is_never_split() {
        assert_eq!(splice(b"a\r\nb\r\n", &[(1..1, ";"), (3..4, "")]), b"a;\r\nb");
    }

    #[test]
    fn quoted_text_gets_its_bytes_back() {
        let edit = [(0..5, "\"\u{FFFD}\n\n\"")];
        assert_eq!(splice(b"'\x9E\r\n\n'", &edit), b"\"\x9E\r\n\n\"");
        let lone_surrogate = b"\xFF\xFE'\0\0\xD8'\0";
        assert_eq!(splice(lone_surrogate, &[(0..5, "(\u{FFFD})")]), b"\xFF\xFE(\0\0\xD8)\0");
    }

    #[test]
    fn an_edit_lands_where_it_does_in_the_decoded_text() {
        let marks: [&[u8]; 4] = [b"", b"\xEF\xBB\xBF", b"\xFF\xFE", b"\xFE\xFF"];
        let alphabet = b"a\0\0\r\n\xC5\xBE\xD8\xDC\xF0";
        for seed in 0..4000 {
            let mut random = fastrand::Rng::with_seed(seed);
            let mut stored = marks[random.usize(..marks.len())].to_vec();
            stored
                .extend((0..random.usize(..12)).map(|_| alphabet[random.usize(..alphabet.len())]));
            let text = decode(stored.clone());
            for at in (0..text.len()).filter(|&at| text[at].is_ascii()) {
                let expected = [&text[..at], "€".as_bytes(), &text[at..]].concat();
                assert_eq!(decode(splice(&stored, &[(at..at, "€")])), expected, "{stored:?}");
                assert_eq!(splice(&stored, &[(at..at, "")]), stored);
            }
        }
    }
}
