let answer engine ~id witness (case : Extracted.case) =
  match Engine.reply engine witness case with
  | Items items -> Response.items ~id case.case_ask items
  | Rejection error ->
      let code, message = Engine.explain engine ~witnessed:(Option.is_some witness) error in
      Response.error ~id ~code message
  | exception Out_of_memory ->
      Response.error ~id ~code:"too_large" "the computation does not fit in the memory left"

let rec serve engine family_limits =
  let { Request.id; content } = Request.read () in
  (match content with
  | Blank -> ()
  | Case (case, witness) -> answer engine ~id witness case
  | Family (conditions, ask) -> Family.answer engine family_limits ~id conditions ask
  | Malformed message -> Response.error ~id ~code:"malformed" message
  | Too_large message -> Response.error ~id ~code:"too_large" message);
  if Input.next_line () then serve engine family_limits

let fail message =
  prerr_endline ("error: " ^ message);
  exit 2

let run = function
  | Options.Help -> Output.text Options.help
  | Version -> Output.text ("numsg-oracle " ^ Options.version ^ "\n")
  | Serve (engine, family_limits) ->
      Memory.tune ();
      serve engine family_limits

let () =
  Sys.set_signal Sys.sigpipe Signal_ignore;
  match Options.parse (List.tl (Array.to_list Sys.argv)) with
  | Error message -> fail (message ^ "\n\nFor more, try `numsg-oracle --help`.")
  | Ok command -> (
      try
        run command;
        Output.flush ()
      with Sys_error cause ->
        (* Closed, so that [exit] does not try the write again. *)
        close_out_noerr stdout;
        if cause <> "Broken pipe" then fail ("cannot read cases or write answers: " ^ cause))
