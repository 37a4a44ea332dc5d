
# The rest is for Overleaf. There an upload loses its run bit, the author sees only the log, and of all that a compile
# makes, only cache/ and output-* are sure to last until the next.
use File::Basename ();
use File::Path ();
use File::Spec ();
use Cwd ();

my $fewlines_root = Cwd::getcwd();
my $fewlines_cache = "$fewlines_root/cache/fewlines";
my ($fewlines_main) = reverse grep { /\.tex$/ && !/^-/ } @ARGV;
my $fewlines_folder = Cwd::abs_path(File::Basename::dirname($fewlines_main // '.'));
my $fewlines_is_hosted = grep { /^--?jobname=output$/ } @ARGV;
my $fewlines_messages;

sub fewlines_read {
    open(my $file, '<:raw', $_[0]) or return '';
    local $/;
    return <$file> // '';
}

sub fewlines_write {
    my ($path, $content) = @_;
    File::Path::make_path(File::Basename::dirname($path));
    open(my $file, '>:raw', "$path.new") or return;
    print $file $content;
    close($file) and rename("$path.new", $path);
}

sub fewlines_names_in {
    opendir(my $folder, $_[0]) or return;
    return sort grep { /\.tikz$|^index\.tex$/ } readdir $folder;
}

# Keeps the drawings that the document shows, for the next compile and as an archive for arXiv.
sub fewlines_keep_figures {
    my ($list) = @_;
    my %shown = map { ("$_.tikz" => 1) } $list =~ /^\w+ \S+ (\S+) /mg;
    my $is_whole = $list =~ /^end\s*$/m;
    my %kept = map { $_ => fewlines_read("fewlines-figures/$_") }
        grep { !$is_whole || $shown{$_} || $_ eq 'index.tex' } fewlines_names_in('fewlines-figures');
    return unless %kept;
    $kept{'index.tex'} =~ s{^.*fewlines-figures/(\S+\.tikz).*\n}{exists $kept{$1} ? $& : ''}mge if $kept{'index.tex'};
    fewlines_write("$fewlines_cache/$_", $kept{$_}) for keys %kept;
    unlink map { "$fewlines_cache/$_" } grep { !exists $kept{$_} } fewlines_names_in($fewlines_cache);

    require IO::Compress::Zip;
    my $archive = '';
    my $zip;
    for (sort keys %kept) {
        my @entry = (Name => "fewlines-figures/$_");
        $zip ? $zip->newStream(@entry) : ($zip = IO::Compress::Zip->new(\$archive, @entry));
        $zip->print($kept{$_});
    }
    $zip->close;
    fewlines_write("$fewlines_root/output-figures.zip", $archive);
}
