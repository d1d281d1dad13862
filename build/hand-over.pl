# Does for a package's launcher what main/cli/hand-over.ts does. Electron needs 100 ms to start even as plain Node, and
# Perl, which every Debian and Ubuntu has, needs 5. Its arguments are the app's socket.json, and then the command's own.
use strict;
use Cwd qw(abs_path getcwd);
use Socket;

my $NEEDS_ELECTRON = 75;
my $PATIENCE_SECONDS = 2;
$SIG{ALRM} = $SIG{PIPE} = sub { exit $NEEDS_ELECTRON };

sub hex_of { '"' . unpack('H*', $_[0]) . '"' }

open(my $file, '<', shift @ARGV) or exit $NEEDS_ELECTRON;
my ($path, $token) = <$file> =~ /^\{"version":1,"path":"([^"\\]+)","token":"(\w+)"\}$/;
# Another user may have put a socket in the place of one that has gone.
exit $NEEDS_ELECTRON unless $path && -O $path;
alarm $PATIENCE_SECONDS;
socket(my $app, PF_UNIX, SOCK_STREAM, 0) or exit $NEEDS_ELECTRON;
connect($app, sockaddr_un($path)) or exit $NEEDS_ELECTRON;
syswrite($app, $token);

# Sends a request as JSON-RPC, and gives the text of its answer. The app may send notifications first.
sub ask {
  my ($id, $request) = @_;
  my $json = qq({"jsonrpc":"2.0","id":$id,"method":"request","params":{"id":$id,"request":{$request}}});
  send($app, 'Content-Length: ' . length($json) . "\r\n\r\n$json", 0);
  local $/ = "\r\n\r\n";
  while (my ($length) = (<$app> // '') =~ /^Content-Length: (\d+)/) {
    read($app, my $message, $length);
    return $message if $message =~ /^\{"jsonrpc":"2.0","id":$id,/;
  }
  return '';
}

my $greeting = ask(1, '"kind":"greet","installation":' . hex_of(abs_path($0) =~ s{/[^/]*$}{}r));
# An outdated app makes way for this version, and its end closes the socket.
() = <$app> if $greeting =~ /"isEnding":true/;
my $folder = getcwd();
exit $NEEDS_ELECTRON unless $greeting =~ /"isEnding":false/ && defined $folder;
alarm 0;

my $arguments = join(',', map { hex_of($_) } @ARGV);
my $answer = ask(2, '"kind":"commandLine","workingFolder":' . hex_of($folder) . qq(,"args":[$arguments]));
my ($code, $said) = $answer =~ /"code":(\d+),"said":"(\w*)"/;
print STDERR defined $code ? pack('H*', $said) : "The app has ended before it answered.\n";
exit($code // 1);
