using System.CommandLine;
using MetaSync.Cli.Hosting;
using MetaSync.Core;
using MetaSync.Core.Querying;
using MetaSync.Formats;

namespace MetaSync.Cli.Commands;

/// <summary>The books that a command acts on: ids, paths, or the query language.</summary>
internal sealed class QueryArgument : Argument<string[]>
{
    public const string Guide = """
        A query is books' ids, paths, or terms that must all hold:
          batman                    in the series, title, publisher or file name
          series:"tin harbor"       also title, publisher, writer, artist, creator, character, team, arc, genre, path
          series:=saga              the whole value; with nothing after the colon, no value
          year:1986..1990           also number, volume, seriesyear, pages, rating; either end may be left out
          status:review,unmatched   also waiting, matched, series, ignored, unreadable, missing, unavailable
          tag:genre:horror          a tag, a namespace, or both
          read:false                whether it was read
          metron:1                  a database's id
          -publisher:dc             any term, negated
          sort:-year,series         also number, title, publisher, pages, size, status, path, added
        """;

    public QueryArgument(string name, bool isRequired)
        : base(name)
    {
        Description = "Books' ids, paths, or a query";
        Arity = isRequired ? ArgumentArity.OneOrMore : ArgumentArity.ZeroOrMore;
    }

    public Query Read(Invocation run) => Parse(run.Get(this) ?? [], Arity.MinimumNumberOfValues > 0);

    public static Query Parse(string[] words, bool isRequired)
    {
        var query = QueryParser.Parse(words, ResolvePath);

        // An unset shell variable must not turn a decision about one book into one about all.
        return isRequired && query.Terms.All(term => term is Term.Negation)
            ? throw new UsageException(
                "The query names no books. Say which are meant, and not only which are left out."
            )
            : query;
    }

    /// <summary>
    /// A file that has vanished is still named by its path. A bare word is a folder only if one is there.
    /// </summary>
    private static string? ResolvePath(string argument) =>
        Path.Exists(argument)
        || Path.IsPathRooted(argument)
        || (BookReader.HasBookExtension(argument) && IsUnderFolder(argument))
            ? Path.TrimEndingDirectorySeparator(Path.GetFullPath(argument))
            : null;

    private static bool IsUnderFolder(string argument) => Directory.Exists(Path.GetDirectoryName(argument));
}
