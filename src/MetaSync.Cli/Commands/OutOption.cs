using System.CommandLine;
using MetaSync.Cli.Hosting;
using MetaSync.Core;

namespace MetaSync.Cli.Commands;

/// <summary>The folder that a command saves in.</summary>
internal sealed class OutOption : Option<string>
{
    public OutOption(string description = "The folder to save in; by default this one")
        : base("--out") => (Description, HelpName) = (description, "DIR");

    /// <summary>Its full path; null where none was given.</summary>
    public string? Read(Invocation run)
    {
        var folder = run.Get(this) is [_, ..] named ? Path.TrimEndingDirectorySeparator(Path.GetFullPath(named)) : null;
        return File.Exists(folder)
            ? throw new UsageException($"--out {folder}: it is a file, and must be a folder.")
            : folder;
    }

    public string OrHere(Invocation run) => Read(run) ?? Path.GetFullPath(".");
}
