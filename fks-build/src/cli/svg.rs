//! A picture of a table: its buckets and slots, set like words in a paragraph, and a histogram.

use std::io::{self, Write};

use fks_core::generate::{Slot, Statistics, Table};

use super::explain::{Bar, histogram};
use super::listing;
use super::listing::count;

const WIDTH: usize = 900;
const MARGIN: usize = 20;
const CELL_HEIGHT: usize = 30;
const ROW_HEIGHT: usize = 38;
const FREE_WIDTH: usize = 7;
const BUCKET_GAP: usize = 12;

/// A table that needs more rows is cut off there.
const MAX_ROWS: usize = 20;

/// A longer key is cut off there.
const MAX_LETTERS: usize = 24;

const STYLE: &str = "text{font:13px sans-serif;fill:#1f2933}\
.title{font-size:18px;font-weight:bold}.heading{font-weight:bold}\
.label{font:12px monospace;white-space:pre}.number{font-size:9px;fill:#52606d}\
.bucket{fill:#fbd38d;stroke:#b7791f}.empty{fill:#fff;stroke:#b7791f}\
.key{fill:#d6e9fb;stroke:#3f7fbf}.free{fill:#f0f2f4;stroke:#c0c7ce}";

pub(super) fn write(table: &Table, statistics: &Statistics, out: &mut dyn Write) -> io::Result<()> {
    let Statistics {
        keys,
        buckets,
        slots,
        bytes,
        ..
    } = *statistics;
    let title = format!(
        "{} in the {} layout",
        count(keys, "key"),
        statistics.layout.name()
    );
    let mut page = Page {
        x: MARGIN,
        ..Page::default()
    };
    page.line("title", 34, &title);
    let sizes = [
        count(buckets, "bucket"),
        count(slots, "slot"),
        count(bytes, "byte"),
    ];
    page.line("", 22, &sizes.join(", "));
    page.line(
        "heading",
        34,
        "Each bucket, followed by its slots. The narrow grey slots are free.",
    );
    page.y += 12;
    let drawn = page.buckets(table);
    page.y += CELL_HEIGHT;
    if page.row >= MAX_ROWS {
        page.line(
            "",
            22,
            &format!("These are the first buckets, with {drawn} of the {slots} slots."),
        );
    }
    if buckets > 1 {
        page.line("heading", 36, "All buckets, by how many keys they hold");
        page.histogram(statistics);
    }
    let height = page.y + MARGIN;
    write!(
        out,
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{WIDTH}\" height=\"{height}\" \
         viewBox=\"0 0 {WIDTH} {height}\" role=\"img\">\n<title>{title}</title>\n\
         <style>{STYLE}</style>\n<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n{}</svg>\n",
        page.elements
    )
}

/// What is drawn so far, and where the next thing goes.
#[derive(Default)]
struct Page {
    elements: String,
    x: usize,
    y: usize,
    row: usize,
}

/// A bucket's header, or a slot.
struct Cell {
    class: &'static str,
    caption: String,
    label: String,
}

impl Page {
    /// Draws as many slots as fit, and returns how many that is.
    fn buckets(&mut self, table: &Table) -> usize {
        let mut drawn = 0;
        for (number, bucket) in table.buckets().enumerate() {
            let cells: Vec<Cell> = cells(table, number, bucket.collect())
                .take(MAX_ROWS * WIDTH / FREE_WIDTH)
                .collect();
            // A bucket is broken only if no row could hold it.
            if self.x > MARGIN && !self.make_room(cells.iter().map(Cell::width).sum()) {
                return drawn;
            }
            for (position, cell) in cells.iter().enumerate() {
                if !self.make_room(cell.width()) {
                    return drawn;
                }
                self.cell(cell);
                drawn += usize::from(position > 0);
            }
            self.x += BUCKET_GAP;
        }
        drawn
    }

    fn histogram(&mut self, statistics: &Statistics) {
        const LEFT: usize = MARGIN + 64;
        for Bar {
            keys,
            buckets,
            length,
        } in histogram(statistics, WIDTH - LEFT - 100)
        {
            self.line("", 21, &count(keys, "key"));
            self.rectangle("bucket", (LEFT, self.y - 12), (length, 15));
            self.text("", (LEFT + length + 6, self.y), &buckets.to_string());
        }
    }

    /// Starts a new row unless `width` fits in this one. False if there are no rows left.
    fn make_room(&mut self, width: usize) -> bool {
        if self.x + width <= WIDTH - MARGIN {
            return true;
        }
        self.row += 1;
        if self.row < MAX_ROWS {
            (self.x, self.y) = (MARGIN, self.y + ROW_HEIGHT);
        }
        self.row < MAX_ROWS
    }

    fn cell(&mut self, cell: &Cell) {
        self.rectangle(cell.class, (self.x, self.y), (cell.width(), CELL_HEIGHT));
        if !cell.label.is_empty() {
            self.text("number", (self.x + 5, self.y + 10), &cell.caption);
            self.text("label", (self.x + 5, self.y + 24), &cell.label);
        }
        self.x += cell.width();
    }

    fn line(&mut self, class: &str, advance: usize, text: &str) {
        self.y += advance;
        self.text(class, (MARGIN, self.y), text);
    }

    fn text(&mut self, class: &str, (x, y): (usize, usize), text: &str) {
        let text = escaped(text);
        self.elements += &format!("<text class=\"{class}\" x=\"{x}\" y=\"{y}\">{text}</text>\n");
    }

    fn rectangle(&mut self, class: &str, (x, y): (usize, usize), (width, height): (usize, usize)) {
        self.elements += &format!(
            "<rect class=\"{class}\" x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"{height}\"/>\n"
        );
    }
}

impl Cell {
    /// From the advances of the two fonts in tenths of a pixel. East Asian letters count twice.
    fn width(&self) -> usize {
        if self.label.is_empty() {
            return FREE_WIDTH;
        }
        let columns = |letter| 1 + usize::from(letter >= '\u{1100}');
        let label = 73 * self.label.chars().map(columns).sum::<usize>();
        label.max(54 * self.caption.len()) / 10 + 10
    }
}

fn cells(table: &Table, number: usize, bucket: Vec<Slot>) -> impl Iterator<Item = Cell> {
    let header = Cell {
        class: if bucket.iter().any(|slot| slot.entry.is_some()) {
            "bucket"
        } else {
            "empty"
        },
        caption: "bucket".to_owned(),
        label: number.to_string(),
    };
    let slots = bucket.into_iter().map(|Slot { number, entry }| Cell {
        class: if entry.is_some() { "key" } else { "free" },
        caption: number.to_string(),
        label: entry.map_or(String::new(), |entry| {
            shortened(&listing::key(&table.keys()[entry]))
        }),
    });
    std::iter::once(header).chain(slots)
}

fn shortened(text: &str) -> String {
    match text.char_indices().nth(MAX_LETTERS) {
        Some((cut, _)) => format!("{}…", &text[..cut]),
        None => text.to_owned(),
    }
}

/// `text` as XML. Control characters, which XML cannot hold, are escaped in a key already.
fn escaped(text: &str) -> String {
    let markup = text
        .replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;");
    markup.replace(['\u{fffe}', '\u{ffff}'], "\u{fffd}")
}
