//! Writes random programs that are valid and always end.
//!
//! A language is a set of templates. In them `$i`, `$f`, `$s` and `$b` stand for an expression of
//! the type int, float, string or bool; `$I` and so on for a variable to assign; `$+i` and so on
//! for a new variable; `$=` for the latest new one again; `$#` for a loop's counter; `$@` for a
//! block; and `$c` for a call of an int function.

mod syntax;

use fastrand::Rng;
pub use syntax::*;

/// What every generated program may read.
pub const INPUT: &str = "7\n-3\ntrue\nword\n0\n2\n\n41\n";

/// A type, as its letter in the templates.
type Type = char;
const TYPES: [Type; 4] = ['i', 'f', 's', 'b'];

struct Variable {
    name: String,
    kind: Type,
    is_assignable: bool,
}

struct Function {
    parameters: Vec<Type>,
    results: Vec<Type>,
}

struct Generator<'a> {
    syntax: &'a Syntax,
    rng: Rng,
    functions: Vec<Function>,
    scopes: Vec<Vec<Variable>>,
    results: Vec<Type>,
    /// How many more calls the function may contain.
    calls: usize,
    counters: usize,
}

/// Each function has a parameter `fuel`, passes on less of it, and calls nothing once it is gone.
pub fn program(syntax: &Syntax, seed: u64) -> String {
    let mut rng = Rng::with_seed(seed);
    let mut types = |most| (0..rng.usize(..=most)).map(|_| TYPES[rng.usize(..8) % 5 % 4]).collect();
    let functions =
        (0..4).map(|_| Function { parameters: types(3), results: types(syntax.most_results) });
    let mut functions: Vec<_> = functions.collect();
    functions[0].results = vec!['i'];
    let globals = TYPES
        .iter()
        .filter(|_| syntax.has_globals)
        .map(|&kind| variable(&format!("g{kind}"), kind));
    let scopes = vec![globals.collect()];
    let mut generator =
        Generator { syntax, rng, functions, scopes, results: vec![], calls: 0, counters: 0 };
    let declarations: String =
        (0..4).map(|number| generator.header(syntax.declaration, number)).collect();
    let definitions: String = (0..4).map(|number| generator.function(number)).collect();
    (generator.results, generator.calls) = (Vec::new(), 6);
    let main = generator.body(Vec::new(), 10);
    syntax.program.replace("FUNCTIONS", &(declarations + &definitions)).replace("BODY", &main)
}

fn variable(name: &str, kind: Type) -> Variable {
    Variable { name: name.into(), kind, is_assignable: true }
}

impl Generator<'_> {
    fn header(&self, template: &str, number: usize) -> String {
        let Function { parameters, results } = &self.functions[number];
        let name = |kind: &Type| self.syntax.types[index(*kind)];
        let parameter = |(n, kind)| {
            self.syntax.parameter.replace("NAME", &format!("p{n}")).replace("TYPE", name(kind))
        };
        let parameters: String = parameters.iter().enumerate().map(parameter).collect();
        let names = results.iter().map(name).collect::<Vec<_>>().join(", ");
        let results =
            if names.is_empty() { names } else { self.syntax.results.replace("TYPES", &names) };
        template
            .replace("NAME", &format!("fun{number}"))
            .replace("PARAMETERS", &parameters)
            .replace("RESULTS", &results)
    }

    fn function(&mut self, number: usize) -> String {
        let Function { parameters, results } = &self.functions[number];
        let parameter = |(n, &kind)| Variable {
            is_assignable: !self.syntax.has_globals,
            ..variable(&format!("p{n}"), kind)
        };
        let parameters = parameters.iter().enumerate().map(parameter).collect();
        (self.results, self.calls) = (results.clone(), 0);
        let out_of_fuel = self.leave();
        self.calls = 3;
        let size = self.rng.usize(..6);
        let body = self.body(parameters, size);
        self.header(self.syntax.function, number)
            .replace("RETURN", &out_of_fuel)
            .replace("BODY", &body)
    }

    /// Starts with a variable of each type, so that there always is one.
    fn body(&mut self, parameters: Vec<Variable>, size: usize) -> String {
        self.scopes.push(parameters);
        let mut text: String = self
            .syntax
            .definitions
            .iter()
            .map(|template| self.expand(template, 1) + "\n")
            .collect();
        text += &self.statements(size);
        text += &self.leave();
        self.scopes.pop();
        text
    }

    fn statements(&mut self, count: usize) -> String {
        (0..count).map(|_| self.statement() + "\n").collect()
    }

    fn statement(&mut self) -> String {
        let is_deep = self.scopes.len() > 5;
        let templates = match self.rng.u8(..20) {
            0..=2 if self.calls > 0 => return self.call_statement(),
            3 if self.scopes.len() > 3 && !self.results.is_empty() => return self.leave(),
            4..=6 => &self.syntax.definitions[..],
            7..=12 if !is_deep => self.syntax.compounds,
            _ => self.syntax.statements,
        };
        let template = self.pick(templates);
        self.expand(template, 3)
    }

    fn leave(&mut self) -> String {
        let is_like = |function: &Function| function.results == self.results;
        let like: Vec<_> = (0..4).filter(|&number| is_like(&self.functions[number])).collect();
        if self.calls > 0 && !self.results.is_empty() && self.rng.bool() {
            let callee = self.pick(&like);
            return format!("return {}", self.call(callee));
        }
        let values: Vec<_> =
            self.results.clone().into_iter().map(|kind| self.expression(kind, 2)).collect();
        format!("return {}", values.join(", "))
    }

    fn call_statement(&mut self) -> String {
        let callee = self.rng.usize(..4);
        let targets: Vec<_> = self.functions[callee]
            .results
            .clone()
            .into_iter()
            .map(|kind| self.target(kind))
            .collect();
        format!(
            "{}{}{}",
            targets.join(", "),
            if targets.is_empty() { "" } else { " = " },
            self.call(callee)
        )
    }

    fn call(&mut self, callee: usize) -> String {
        self.calls -= 1;
        let parameters = self.functions[callee].parameters.clone();
        let arguments: String =
            parameters.into_iter().map(|kind| format!(", {}", self.expression(kind, 1))).collect();
        format!("fun{callee}(fuel - 1{arguments})")
    }

    fn expression(&mut self, kind: Type, depth: usize) -> String {
        if depth > 0 && self.rng.u8(..4) > 0 {
            let template = self.pick(self.syntax.operations[index(kind)]);
            return self.expand(template, depth - 1);
        }
        let variables = self.visible(|variable| variable.kind == kind);
        if variables.is_empty() || self.rng.u8(..3) == 0 {
            return self.pick(self.syntax.literals[index(kind)]).into();
        }
        self.pick(&variables)
    }

    fn target(&mut self, kind: Type) -> String {
        let variables = self.visible(|variable| variable.kind == kind && variable.is_assignable);
        self.pick(&variables)
    }

    /// A name has one type, so whichever variable it means is of that type.
    fn visible(&self, test: impl Fn(&Variable) -> bool) -> Vec<String> {
        self.scopes
            .iter()
            .flatten()
            .filter(|variable| test(variable))
            .map(|v| v.name.clone())
            .collect()
    }

    /// A name that is new to this block, and often hides an outer one.
    fn new_variable(&mut self, kind: Type) -> Variable {
        let is_free = |name: &String| self.scopes.last().unwrap().iter().all(|v| v.name != *name);
        variable(&(0..).map(|number| format!("{kind}{number}")).find(is_free).unwrap(), kind)
    }

    fn expand(&mut self, template: &str, depth: usize) -> String {
        let (mut text, mut defined) = (String::new(), Vec::<Variable>::new());
        self.counters += 1;
        let counter = format!("n{}", self.counters);
        let mut characters = template.chars();
        while let Some(character) = characters.next() {
            text += &match (character == '$').then(|| characters.next().unwrap()) {
                None => character.to_string(),
                Some('+') => {
                    defined.push(self.new_variable(characters.next().unwrap()));
                    defined[defined.len() - 1].name.clone()
                }
                Some('=') => defined[defined.len() - 1].name.clone(),
                Some('#') => counter.clone(),
                Some('@') => self.block(template.contains("$#").then_some(&counter)),
                Some('c') if self.calls > 0 => self.call(0),
                Some('c') => self.expression('i', 0),
                Some(kind) if kind.is_lowercase() => self.expression(kind, depth),
                Some(kind) => self.target(kind.to_ascii_lowercase()),
            };
        }
        self.scopes.last_mut().unwrap().extend(defined);
        text
    }

    fn block(&mut self, counter: Option<&String>) -> String {
        let counter = counter.map(|name| Variable { is_assignable: false, ..variable(name, 'i') });
        self.scopes.push(counter.into_iter().collect());
        let size = self.rng.usize(..4);
        let text = self.statements(size);
        self.scopes.pop();
        format!("\n{text}")
    }

    fn pick<T: Clone>(&mut self, items: &[T]) -> T {
        items[self.rng.usize(..items.len())].clone()
    }
}

fn index(kind: Type) -> usize {
    TYPES.iter().position(|&other| other == kind).unwrap()
}
