program extensions(output);
const n = 2 * 3;                    ### "not an expression"
var a, b: array [1..3] of integer;
    s: string;                      ### "Vector Pascal has it"
begin
  a := a + b;                       ### `cannot apply "\+"`
  a[1..2] := 0;                     ### "no ranges"
  case a[1] of
    1: ;
    otherwise a[1] := 0             ### "no default arm"
  end;
  read(a[1])                        ### "must be named in the program's heading"
end.
