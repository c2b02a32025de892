unit wordlist;
interface
in extremes(string);
