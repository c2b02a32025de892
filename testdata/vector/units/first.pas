unit first;
interface
var shared: integer;
function who: string;
implementation
var secret: integer;
function who: string;
begin inc(secret); who := 'first' * secret end;
begin shared := 1; writeln('first starts') end.
