unit second;
interface
uses first;
function who: string;
implementation
function who: string;
begin who := 'second' end;
begin shared := shared * 10; writeln('second starts') end.
