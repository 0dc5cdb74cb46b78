//! The programs in `samples/`. `samples/README.md` describes their files and comments.

use std::fs;
use std::path::{Path, PathBuf};

use ifjc::{Extensions, Language, Options, Source};

pub struct Sample {
    pub path: PathBuf,
    pub source: Source,
    pub options: Options,
}

impl Sample {
    /// Every sample of a language, in the order of their paths.
    pub fn all(language: Language) -> Vec<Self> {
        let folder = Path::new("samples").join(language.to_string());
        let entries = walkdir::WalkDir::new(folder).sort_by_file_name().into_iter();
        let paths = entries.map(|entry| entry.expect("the samples are readable").into_path());
        let is_source = |path: &PathBuf| Language::of_path(path) == Some(language);
        let samples: Vec<_> = paths.filter(is_source).map(|p| Self::read(p, language)).collect();
        assert!(!samples.is_empty(), "{language} has no samples");
        samples
    }

    /// The samples that compile.
    pub fn accepted(language: Language) -> Vec<Self> {
        Self::all(language).into_iter().filter(|sample| !sample.is_rejected()).collect()
    }

    fn read(path: PathBuf, language: Language) -> Self {
        let bytes = fs::read(&path).expect("the sample is readable");
        let source = Source::new(path.file_name().unwrap_or_default().to_string_lossy(), bytes);
        let mut options = super::options(language);
        options.extensions = Extensions::declared_in(&source, language).unwrap_or_default();
        Self { path, source, options }
    }

    pub fn is_rejected(&self) -> bool {
        self.path.parent().is_some_and(|folder| folder.ends_with("rejected"))
    }

    pub fn text(&self) -> String {
        String::from_utf8_lossy(self.source.bytes()).into_owned()
    }

    pub fn input(&self) -> Vec<u8> {
        fs::read(self.path.with_extension("in")).unwrap_or_default()
    }

    /// The diagnostics that the comments announce, as lines and names.
    pub fn announced(&self) -> Vec<(usize, String)> {
        let is_setting = |text: &str| text.contains(':');
        let mut announced = Vec::new();
        for (line, text) in self.remarks().iter().filter(|(_, text)| !is_setting(text)) {
            announced.extend(text.split(", ").map(|name| (*line, name.to_owned())));
        }
        announced.sort();
        announced
    }

    /// The comments that start with `~`, each with the line that it is about.
    fn remarks(&self) -> Vec<(usize, String)> {
        let remark = |(number, line): (usize, &str)| {
            let (_, rest) = ["//~", "--~", "(*~"].iter().find_map(|mark| line.split_once(mark))?;
            let text = rest.trim_start_matches('^');
            Some((
                number - (rest.len() - text.len()),
                text.trim_matches([' ', '*', ')']).to_owned(),
            ))
        };
        (1..).zip(self.text().lines()).filter_map(remark).collect()
    }
}
