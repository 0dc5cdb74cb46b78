//! JSON-RPC messages on a stream. Nothing that arrives is so malformed that reading cannot go on.

use std::io::{self, BufRead, Read, Write};

use serde_json::{Value, json};

pub enum Message {
    Request {
        id: Value,
        method: String,
        parameters: Value,
    },
    Notification {
        method: String,
        parameters: Value,
    },
    /// The editor's answer to a request of ours.
    Response,
    /// `id` is null if it could not be read.
    Malformed {
        id: Value,
        refusal: Refusal,
    },
}

/// An error as the answer to a request.
pub struct Refusal(pub ErrorCode, pub String);

#[derive(Clone, Copy)]
pub enum ErrorCode {
    ParseError = -32700,
    InvalidRequest = -32600,
    MethodNotFound = -32601,
    InvalidParams = -32602,
    ServerNotInitialized = -32002,
    RequestFailed = -32803,
}

impl ErrorCode {
    pub fn because(self, reason: impl ToString) -> Refusal {
        Refusal(self, reason.to_string())
    }
}

impl From<serde_json::Error> for Refusal {
    fn from(error: serde_json::Error) -> Self {
        ErrorCode::InvalidParams.because(error)
    }
}

/// The next message, unless the stream has ended.
pub fn read(input: &mut impl BufRead) -> io::Result<Option<Message>> {
    let (mut length, mut has_header) = (None, false);
    loop {
        let mut line = Vec::new();
        if input.read_until(b'\n', &mut line)? == 0 {
            return Ok(None);
        }
        let line = String::from_utf8_lossy(line.trim_ascii()).to_ascii_lowercase();
        if line.is_empty() && has_header {
            break;
        }
        has_header |= !line.is_empty();
        // After a wrong length, the rest of that body stands before the next header.
        if let Some((_, number)) = line.rsplit_once("content-length:") {
            length = number.trim().parse().ok();
        }
    }
    let Some(length) = length else { return Ok(Some(unreadable("the header gives no length"))) };
    let mut body = Vec::new();
    let is_whole = input.take(length).read_to_end(&mut body)? as u64 == length;
    Ok(is_whole.then(|| parse(&String::from_utf8_lossy(&body))))
}

fn parse(body: &str) -> Message {
    let parsed = serde_json::from_str(body)
        .or_else(|_| serde_json::from_str(&without_lone_surrogates(body)));
    let mut fields = match parsed {
        Ok(Value::Object(fields)) => fields,
        Ok(_) => Default::default(),
        Err(error) => return unreadable(error),
    };
    let is_response = fields.contains_key("result") || fields.contains_key("error");
    let parameters = fields.remove("params").unwrap_or_default();
    let is_id = |id: &Value| id.is_number() || id.is_string();
    match (fields.remove("id"), fields.remove("method")) {
        (None, Some(Value::String(method))) => Message::Notification { method, parameters },
        (Some(id), Some(Value::String(method))) if is_id(&id) => {
            Message::Request { id, method, parameters }
        }
        (_, None) if is_response => Message::Response,
        (id, _) => Message::Malformed {
            id: id.filter(is_id).unwrap_or_default(),
            refusal: ErrorCode::InvalidRequest.because("this is no request and no notification"),
        },
    }
}

fn unreadable(reason: impl ToString) -> Message {
    Message::Malformed { id: Value::Null, refusal: ErrorCode::ParseError.because(reason) }
}

/// JSON can spell half of a UTF-16 pair, which a `String` cannot hold. To drop such a change
/// would leave us with another text than the editor's, so it becomes U+FFFD, which is as wide.
fn without_lone_surrogates(json: &str) -> String {
    const ESCAPE: usize = r"\uD800".len();
    let unit = |text: &str| u16::from_str_radix(text.get(..ESCAPE)?.strip_prefix(r"\u")?, 16).ok();
    let (mut mended, mut rest) = (String::new(), json);
    while let Some(at) = rest.find('\\') {
        let (before, escape) = rest.split_at(at);
        let (length, replacement) = match (unit(escape), escape.get(ESCAPE..).and_then(unit)) {
            (Some(0xD800..=0xDBFF), Some(0xDC00..=0xDFFF)) => (2 * ESCAPE, None),
            (Some(0xD800..=0xDFFF), _) => (ESCAPE, Some("\u{FFFD}")),
            _ => (if escape.starts_with(r"\\") { 2 } else { 1 }, None),
        };
        mended.extend([before, replacement.unwrap_or(&escape[..length])]);
        rest = &escape[length..];
    }
    mended + rest
}

pub fn respond(id: Value, answer: Result<Value, Refusal>) {
    send(match answer {
        Ok(result) => json!({ "id": id, "result": result }),
        Err(Refusal(code, message)) => {
            json!({ "id": id, "error": { "code": code as i32, "message": message } })
        }
    });
}

/// If the editor has gone, the next read tells.
pub fn send(mut message: Value) {
    message["jsonrpc"] = "2.0".into();
    let (body, mut output) = (message.to_string(), io::stdout().lock());
    let _ = write!(output, "Content-Length: {}\r\n\r\n{body}", body.len());
    let _ = output.flush();
}

#[cfg(test)]
mod tests {
    #[test]
    fn only_lone_surrogates_are_replaced() {
        let mended = super::without_lone_surrogates(r"\ud83d\ude00 \\ud83d \ude00\ud83d\n\ů\");
        assert_eq!(mended, "\\ud83d\\ude00 \\\\ud83d \u{FFFD}\u{FFFD}\\n\\ů\\");
    }
}
