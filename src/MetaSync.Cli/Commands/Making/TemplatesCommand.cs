using System.CommandLine;
using MetaSync.Cli.Hosting;
using MetaSync.Cli.Output;
using MetaSync.Core;
using MetaSync.Formats.Making.Epub;

namespace MetaSync.Cli.Commands.Making;

internal sealed class TemplatesCommand : MetaSyncCommand
{
    private readonly Argument<string[]> _names = new("NAME")
    {
        Description = "Those to copy into your folder, or all. With none, it lists them",
    };

    public TemplatesCommand()
        : base(
            "templates",
            "Copy the templates that EPUBs are made from, to change them",
            "templates",
            "templates style.css chapter"
        ) => Add(_names);

    protected override Task<ExitStatus> RunAsync(Invocation run, CancellationToken token)
    {
        foreach (
            var name in (run.Get(_names) ?? []).SelectMany(Find).ToList().Where(name => !File.Exists(PathOf(name)))
        )
        {
            Directory.CreateDirectory(run.Home.Templates);
            File.WriteAllText(PathOf(name), EpubTemplates.Ours(name));
        }

        var all = EpubTemplates
            .Names.Select(name => (Name: name, Own: File.Exists(PathOf(name)) ? PathOf(name) : null))
            .ToList();
        run.Print(
            all,
            new("TEMPLATE", "YOURS") { MayCut = false },
            each => [each.Name, each.Own],
            each => new() { ["name"] = each.Name, ["path"] = each.Own }
        );
        run.Press.Templates.Check();
        return Task.FromResult(ExitStatus.Done);

        string PathOf(string name) => Path.Combine(run.Home.Templates, name);
    }

    private static List<string> Find(string word) =>
        EpubTemplates
            .Names.Where(name => word is "all" || $"{name}.".StartsWith($"{word}.", StringComparison.OrdinalIgnoreCase))
            .ToList()
            is [_, ..] found
            ? found
            : throw new UsageException($"There is no template {word}. `metasync templates` shows them.");
}
