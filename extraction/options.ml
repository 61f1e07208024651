type command = Serve of Engine.t * Family.limits | Help | Version

let version = "0.1.0"

let help =
  let defaults = Extracted.default_limits and families = Extracted.default_family_limits in
  Printf.sprintf
    {|The proved numerical-semigroup oracle, extracted from Rocq

Usage: numsg-oracle serve [OPTIONS]

Reads one case a line on standard input, and writes one answer a line.

Options:
      --engine fast|paper   The algorithms to run [default: fast]
      --method METHOD       For fast, use only the table, or only the lattice and its staircase
      --max-multiplicity N  The largest multiplicity, for fast, unless a witness passes
                            [default: %s for the table, and none for the lattice]
      --max-list N          The longest list in an answer, for fast [default: %s]
      --max-work N          For fast, the most multiplicity times embedding dimension, and
                            the most work for an invariant of factorizations
                            [default: %s]; for paper, the most index lists [default: %s]
      --max-genus N         The largest genus of a family [default: %s]
      --max-frobenius N     The largest Frobenius number of a family [default: %s]
      --max-contained-genus N
                            The largest genus of the semigroup in `containing` [default: %s]
      --max-steps N         The longest search for a family that is past those three limits
                            but has further conditions [default: %s]
  -h, --help                Print this help
  -V, --version             Print the version

Example:
  echo '{"generators":[4,7,10],"ask":["gaps","frobenius"]}' | numsg-oracle serve
|}
    (Z.to_string defaults.max_multiplicity) (Z.to_string defaults.max_list)
    (Z.to_string defaults.max_work) (Z.to_string Extracted.paper_max_work)
    (Z.to_string families.max_genus) (Z.to_string families.max_frobenius)
    (Z.to_string families.max_contained_genus) (Z.to_string Extracted.default_max_steps)

exception Bad of string

let bad format = Printf.ksprintf (fun message -> raise (Bad message)) format
let family_flags = [ "--max-genus"; "--max-frobenius"; "--max-contained-genus"; "--max-steps" ]
let flags = family_flags @ [ "--engine"; "--method"; "--max-multiplicity"; "--max-list"; "--max-work" ]

(* Each flag with its value, from `--flag value` or `--flag=value`. *)
let rec settings = function
  | [] -> []
  | argument :: rest -> (
      match (String.split_on_char '=' argument, rest) with
      | [ flag; value ], rest | [ flag ], value :: rest when List.mem flag flags ->
          let later = settings rest in
          if List.mem_assoc flag later then bad "%s is given twice" flag;
          (flag, value) :: later
      | [ flag ], [] when List.mem flag flags -> bad "%s needs a value" flag
      | _ -> bad "unexpected argument '%s'" argument)

let limit settings flag default =
  match List.assoc_opt flag settings with
  | None -> default
  | Some text when text <> "" && String.for_all (fun c -> '0' <= c && c <= '9') text ->
      Z.of_string_base 10 text
  | Some text -> bad "%s takes a natural number, not '%s'" flag text

let family_limits settings : Family.limits =
  let defaults = Extracted.default_family_limits in
  {
    bounds =
      {
        max_genus = limit settings "--max-genus" defaults.max_genus;
        max_frobenius = limit settings "--max-frobenius" defaults.max_frobenius;
        max_contained_genus = limit settings "--max-contained-genus" defaults.max_contained_genus;
        max_listed = limit settings "--max-list" defaults.max_listed;
      };
    max_steps = limit settings "--max-steps" Extracted.default_max_steps;
  }

let engine settings =
  let limit = limit settings in
  let defaults = Extracted.default_limits in
  let max_multiplicity = limit "--max-multiplicity" defaults.max_multiplicity in
  let max_list = limit "--max-list" defaults.max_list in
  match List.assoc_opt "--engine" settings with
  | None | Some "fast" -> (
      let max_work = limit "--max-work" defaults.max_work in
      let limits = { Extracted.max_multiplicity; max_list; max_work } in
      match (List.assoc_opt "--method" settings, List.mem_assoc "--max-multiplicity" settings) with
      | None, false -> Engine.Fast (limits, Always)
      | None, true -> Engine.Fast (limits, With_witness)
      | Some "table", _ -> Engine.Fast (limits, Never)
      | Some "lattice", false -> Engine.Fast ({ limits with max_multiplicity = Z.zero }, Always)
      | Some "lattice", true -> bad "--method lattice has no limit on the multiplicity"
      | Some other, _ -> bad "unknown method '%s'; the methods are table and lattice" other)
  | Some "paper" when List.mem_assoc "--method" settings -> bad "--method is for the fast engine"
  | Some "paper" -> Engine.Paper { max_work = limit "--max-work" Extracted.paper_max_work }
  | Some other -> bad "unknown engine '%s'; the engines are fast and paper" other

let parse arguments =
  let has short long = List.mem short arguments || List.mem long arguments in
  match arguments with
  | _ when has "-h" "--help" -> Ok Help
  | _ when has "-V" "--version" -> Ok Version
  | "help" :: _ -> Ok Help
  | "serve" :: rest -> (
      try
        let settings = settings rest in
        Ok (Serve (engine settings, family_limits settings))
      with Bad message -> Error message)
  | [] -> Error "a command is needed; the only one is serve"
  | other :: _ -> Error ("unknown command '" ^ other ^ "'; the only one is serve")
