# Turns the transcript of a budget log into a Coq file that defines `pages`. See Calls.v.
# Whatever this writes, the checker's theorem holds of it.
function close_page() {
  print "End" brackets "."
  brackets = ""
}
function spaced(digits) {
  gsub(/../, " x&", digits)
  return digits
}
NR == 1 { print "From SortProof Require Import Bytes."; next }
$1 == "size" { next }
brackets == "" { print "Definition page" (pages++) " :=" }
$1 == "next" { print "(One x00" }
$1 == "kill" {
  digits = sprintf("%08x%08x", $2, $3)
  for (i = 4; i < 20; i++) digits = digits sprintf("%x", $i)
  print "(Row" spaced(digits)
}
{ brackets = brackets ")" }
length(brackets) == 100 { close_page() }
END {
  if (brackets != "") close_page()
  print "Definition pages : list page := ("
  for (i = 0; i < pages; i++) print "page" i " ::"
  print "nil)%list."
}
