using System.CommandLine;
using MetaSync.Cli.Hosting;
using MetaSync.Cli.Output;
using MetaSync.Core;
using MetaSync.Core.Naming;

namespace MetaSync.Cli.Commands;

internal sealed class ParseCommand : MetaSyncCommand
{
    private readonly Argument<string[]> _names = new("NAME")
    {
        Description = "File names or paths. With none, the lines of standard input",
    };

    public ParseCommand()
        : base(
            "parse",
            "Show what is read from file names",
            "parse \"Saga 012 (2013).cbz\"",
            "parse --json < names.txt"
        ) => Add(_names);

    protected override Task<ExitStatus> RunAsync(Invocation run, CancellationToken token)
    {
        var table = new Table("SERIES", "VOLUME", "NUMBER", "YEAR", "CHAPTER", "NAME");
        foreach (var name in run.Get(_names) is [_, ..] given ? given : Lines(run.Surroundings))
        {
            token.ThrowIfCancellationRequested();
            var parsed = NameParser.Parse(name);
            if (!run.WantsJson)
            {
                table.Add(parsed.Series, parsed.Volume, parsed.Number, parsed.Year, parsed.Chapter, name);
                continue;
            }

            run.Screen.Json(
                new()
                {
                    ["name"] = name,
                    ["series"] = parsed.Series,
                    ["volume"] = parsed.Volume?.ToString(),
                    ["number"] = parsed.Number?.ToString(),
                    ["year"] = parsed.Year,
                    ["chapter"] = parsed.Chapter?.ToString(),
                }
            );
        }

        if (!run.WantsJson)
        {
            run.Screen.Table(table);
        }

        return Task.FromResult(ExitStatus.Done);
    }

    private static IEnumerable<string> Lines(Surroundings surroundings)
    {
        if (surroundings.InputIsTerminal)
        {
            throw new UsageException("Give some names, or pipe them in, a line each.");
        }

        while (surroundings.In.ReadLine() is { } line)
        {
            if (!string.IsNullOrWhiteSpace(line))
            {
                yield return line;
            }
        }
    }
}
