//! What a user can choose about a table.

use std::ops::RangeInclusive;
use std::str::FromStr;

use fks_lookup::plan::Case;

use crate::limits::MAX_FINGERPRINT_BITS;
use crate::problem::Problem;

/// The options of one table. A knob that is `None` has its default.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Options {
    /// Which letters count as equal.
    pub case: Case,
    /// Where the random search starts.
    pub seed: u64,
    /// The layout asked for. Under `auto`, a knob selects the layout that it belongs to.
    pub layout: Layout,
    /// The bits of a fingerprint, if a filter is wanted in place of a table.
    pub filter: Option<u32>,
    /// Whether a map's values are to be packed. The front end does that.
    pub packed: bool,
    /// Whether a map's values must stay in the order of declaration, at the cost of a load.
    pub fixed_order: bool,
    /// `dense`: ρ, the keys for each bucket.
    pub load: Option<f64>,
    /// `dense`: c. A bucket of up to c keys gets as many slots as keys, a larger one the square.
    pub threshold: Option<u32>,
    /// `classic`: a bucket of b keys gets αb² slots.
    pub alpha: Option<f64>,
    /// `classic`: the first level is redrawn until Σb² < βn.
    pub beta: Option<f64>,
    /// `classic`: there are γn buckets.
    pub gamma: Option<f64>,
}

/// How keys are placed.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Layout {
    /// `Flat` while that stays small, and then `Dense`.
    #[default]
    Auto,
    /// One collision-free hash into a sparse table.
    Flat,
    /// Two levels, packed into about a slot for each key.
    Dense,
    /// Two levels as published, on universal families.
    Classic,
    /// `Classic` found with no randomness, for integers.
    Sieve,
    /// The fewest bytes.
    Compact,
}

impl Layout {
    /// Every layout.
    pub const ALL: [Layout; 6] = [
        Layout::Auto,
        Layout::Flat,
        Layout::Dense,
        Layout::Classic,
        Layout::Sieve,
        Layout::Compact,
    ];

    /// The name by which users ask for it.
    pub fn name(self) -> &'static str {
        match self {
            Layout::Auto => "auto",
            Layout::Flat => "flat",
            Layout::Dense => "dense",
            Layout::Classic => "classic",
            Layout::Sieve => "sieve",
            Layout::Compact => "compact",
        }
    }
}

impl FromStr for Layout {
    type Err = String;

    fn from_str(name: &str) -> Result<Self, String> {
        let mut layouts = Layout::ALL.into_iter();
        layouts.find(|layout| layout.name() == name).ok_or_else(|| {
            let names = Layout::ALL.map(Layout::name).join("\", \"");
            format!("unknown layout {name:?}; the layouts are \"{names}\"")
        })
    }
}

impl Options {
    /// The layout asked for by name, or else by a knob.
    pub(crate) fn chosen_layout(&self) -> Layout {
        match self.layout {
            Layout::Auto => self.knobs().next().map_or(Layout::Auto, |knob| knob.layout),
            named => named,
        }
    }

    /// What is wrong with the knobs.
    pub(crate) fn mistakes(&self) -> Vec<Problem> {
        if let Some(bits) = self.filter {
            return self.filter_mistakes(bits);
        }
        let layout = self.chosen_layout();
        let mut mistakes: Vec<_> = self
            .knobs()
            .filter_map(|knob| Some(Problem::of_option(knob.name, knob.mistake(layout)?)))
            .collect();
        // By Markov's inequality a draw fails with probability below 1 / (γ(β - 1)).
        let least_beta: f64 = 1.0 + 1.25 / self.gamma();
        if mistakes.is_empty() && self.beta() < least_beta {
            let message = format!(
                "with `gamma` at {}, `beta` must be at least {least_beta} for the search to be \
                 sure to end soon, and it is {}; raise either",
                self.gamma(),
                self.beta(),
            );
            let at_fault = if self.beta.is_some() { "beta" } else { "gamma" };
            mistakes.push(Problem::of_option(at_fault, message));
        }
        mistakes
    }

    fn filter_mistakes(&self, bits: u32) -> Vec<Problem> {
        let mut mistakes = self.refuse(&[("layout", self.layout != Layout::Auto)], |name| {
            format!("a filter has a layout of its own, so `{name}` does not apply; remove it or `filter`")
        });
        if self.packed {
            let message = "a filter's values cannot be packed; remove `packed` or `filter`";
            mistakes.push(Problem::of_option("packed", message.into()));
        }
        if bits > MAX_FINGERPRINT_BITS {
            let message = format!(
                "`filter` is the bits of a fingerprint, from 0 to {MAX_FINGERPRINT_BITS}, and it is {bits}; \
                 with 8, one in 256 of all other keys gets a false yes"
            );
            mistakes.push(Problem::of_option("filter", message));
        }
        mistakes
    }

    /// The options that are set and make no sense for ranges.
    pub(crate) fn range_mistakes(&self) -> Vec<Problem> {
        let others = [
            ("ignore_ascii_case", self.case == Case::IgnoreAscii),
            ("ignore_case", self.case == Case::IgnoreUnicode),
            ("seed", self.seed != 0),
            ("filter", self.filter.is_some()),
            ("packed", self.packed),
        ];
        let mut mistakes = self.refuse(&others, |name| {
            format!("`{name}` does not apply to a table of ranges; remove it")
        });
        if !matches!(self.layout, Layout::Auto | Layout::Compact) {
            let layout = self.layout.name();
            let message = format!(
                "the {layout} layout hashes keys, and these are ranges; use \"auto\" or \"compact\""
            );
            mistakes.push(Problem::of_option("layout", message));
        }
        mistakes
    }

    /// The options that are set and cannot work with constants as keys.
    pub(crate) fn constant_mistakes(&self) -> Vec<Problem> {
        let others = [
            ("ignore_case", self.case == Case::IgnoreUnicode),
            ("filter", self.filter.is_some()),
            (
                "layout",
                !matches!(self.layout, Layout::Auto | Layout::Dense),
            ),
        ];
        self.refuse(&others, |name| {
            let instead = match name {
                "ignore_case" => "use `ignore_ascii_case`",
                _ => "remove it",
            };
            format!(
                "this `{name}` needs keys that the macro can see, and here some are constants; \
                 {instead}, write literals, or make the table in build.rs with `fks_build::Builder`"
            )
        })
    }

    /// A problem for each of `others` that is set, and for each knob that is.
    fn refuse(&self, others: &[(&'static str, bool)], message: fn(&str) -> String) -> Vec<Problem> {
        let names = others
            .iter()
            .filter_map(|&(name, is_set)| is_set.then_some(name));
        let names = names.chain(self.knobs().map(|knob| knob.name));
        names
            .map(|name| Problem::of_option(name, message(name)))
            .collect()
    }

    /// Whether `dense` is to give each bucket a group of slots to itself.
    pub(crate) fn has_groups(&self) -> bool {
        self.load.is_some() || self.threshold.is_some()
    }

    pub(crate) fn load(&self) -> f64 {
        self.load.unwrap_or(2.0)
    }

    pub(crate) fn alpha(&self) -> f64 {
        self.alpha.unwrap_or(1.0)
    }

    pub(crate) fn beta(&self) -> f64 {
        self.beta.unwrap_or(3.0)
    }

    pub(crate) fn gamma(&self) -> f64 {
        self.gamma.unwrap_or(1.0)
    }

    /// The knobs that are set.
    fn knobs(&self) -> impl Iterator<Item = Knob> {
        let threshold = self.threshold.map(f64::from);
        [
            ("load", self.load, Layout::Dense, 0.125..=4.0),
            (
                "threshold",
                threshold,
                Layout::Dense,
                1.0..=f64::from(u32::MAX),
            ),
            ("alpha", self.alpha, Layout::Classic, 1.0..=16.0),
            ("beta", self.beta, Layout::Classic, 1.0..=64.0),
            ("gamma", self.gamma, Layout::Classic, 0.125..=8.0),
        ]
        .into_iter()
        .filter_map(|(name, value, layout, range)| {
            Some(Knob {
                name,
                value: value?,
                layout,
                range,
            })
        })
    }
}

struct Knob {
    name: &'static str,
    value: f64,
    layout: Layout,
    range: RangeInclusive<f64>,
}

impl Knob {
    fn mistake(&self, chosen: Layout) -> Option<String> {
        let Knob { name, value, .. } = self;
        if self.layout != chosen {
            let (own, chosen) = (self.layout.name(), chosen.name());
            return Some(format!(
                "`{name}` tunes the {own} layout, and this table is {chosen}; remove one of the two"
            ));
        }
        let (least, most) = (*self.range.start(), *self.range.end());
        (!self.range.contains(value))
            .then(|| format!("`{name}` must be from {least} to {most}, and it is {value}"))
    }
}
