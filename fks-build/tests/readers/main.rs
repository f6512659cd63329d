//! Files that are easy to misread, each with the entries and the warnings that it must give.

mod limits;
mod patterns;
mod rows;
mod text;
mod trees;

use std::fs;
use std::process::Command;

use tempfile::TempDir;

/// What `fks list` made of a file.
#[derive(Debug)]
struct Listing {
    /// The entries with ` ` for tabs and `|` between them, or `None` if the file was refused.
    entries: Option<String>,
    messages: String,
}

/// Lists `content` as a file called `name`. The `flags` are split at spaces.
fn list(name: &str, content: impl AsRef<[u8]>, flags: &str) -> Listing {
    run("list", name, content.as_ref(), flags)
}

/// Makes the table, which unlike a listing gives the values their type, and returns the messages.
fn typing_messages(name: &str, content: &str, flags: &str) -> String {
    let outcome = run("generate", name, content.as_bytes(), flags);
    assert!(outcome.entries.is_some(), "{outcome:?}");
    outcome.messages
}

fn run(subcommand: &str, name: &str, content: &[u8], flags: &str) -> Listing {
    let folder = TempDir::new().unwrap();
    fs::write(folder.path().join(name), content).unwrap();
    let mut command = Command::new(env!("CARGO_BIN_EXE_fks"));
    command.current_dir(&folder).args([subcommand, name]);
    let output = command.args(flags.split_whitespace()).output().unwrap();
    let entries = String::from_utf8(output.stdout).unwrap();
    let entries = entries.trim_end().replace('\t', " ").replace('\n', "|");
    Listing {
        entries: output.status.success().then_some(entries),
        messages: String::from_utf8(output.stderr).unwrap(),
    }
}

impl Listing {
    /// Asserts the entries, and that there is no warning.
    #[track_caller]
    fn is(&self, entries: &str) {
        assert_eq!(self.entries.as_deref(), Some(entries), "{self:?}");
        assert!(!self.messages.contains("warning"), "{self:?}");
    }

    /// Asserts the entries, and a warning with all the `parts`.
    #[track_caller]
    fn warns(&self, entries: &str, parts: &[&str]) {
        assert_eq!(self.entries.as_deref(), Some(entries), "{self:?}");
        self.says(&["warning"]);
        self.says(parts);
    }

    #[track_caller]
    fn is_refused(&self, parts: &[&str]) {
        assert_eq!(self.entries, None, "{self:?}");
        self.says(parts);
    }

    #[track_caller]
    fn says(&self, parts: &[&str]) {
        for part in parts {
            assert!(self.messages.contains(part), "no {part:?} in {self:?}");
        }
    }
}
