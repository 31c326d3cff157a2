using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using MetaSync.Core.Metadata;
using MetaSync.Core.Values;
using MetaSync.Formats.Making;

namespace MetaSync.Formats.Converting;

/// <summary>Kindle's formats are closed, so calibre's <c>ebook-convert</c> writes them.</summary>
internal static class Calibre
{
    /// <param name="write">Writes the book that calibre reads.</param>
    public static void Convert(Conversion job, MadeFormat from, Action<Stream> write, Stream target)
    {
        var folder = Directory.CreateTempSubdirectory("metasync-");
        try
        {
            var (input, output) = (
                Path.Combine(folder.FullName, $"in{from.Extension()}"),
                Path.Combine(folder.FullName, $"out{job.To.Extension()}")
            );
            using (var file = File.Create(input))
            {
                write(file);
            }

            Run(job, [input, output, .. Options(job, from)]);
            using var made = File.Exists(output)
                ? File.OpenRead(output)
                : throw new BadFileException("ebook-convert made no book of it");
            made.CopyTo(target);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static IEnumerable<string> Options(Conversion job, MadeFormat from)
    {
        var tags = job.Tags.Metadata;
        (string Name, string? Value)[] values =
        [
            ("title", tags.Text(Field.Title) ?? Colophon.Label(tags) ?? job.Name),
            ("authors", string.Join(" & ", tags.List(Field.Writer))),
            ("series", tags.Text(Field.Series)),
            (
                "series-index",
                IssueNumber.From(tags.Text(Field.Number))?.Position?.ToString(CultureInfo.InvariantCulture)
            ),
            ("publisher", tags.Text(Field.Publisher)),
            ("language", tags.Text(Field.Language)),
        ];
        return values
            .Where(each => !string.IsNullOrEmpty(each.Value))
            .Select(each => $"--{each.Name}={each.Value}")
            .Concat(from is MadeFormat.Cbz ? ["--no-process", "--dont-add-comic-pages-to-toc"] : []);
    }

    private static void Run(Conversion job, IEnumerable<string> arguments)
    {
        using var process = Start(job.Press.Calibre!, arguments);
        using var stop = job.Token.Register(() => process.Kill(entireProcessTree: true));
        process.BeginOutputReadLine();
        var said = process.StandardError.ReadToEnd();
        process.WaitForExit();
        job.Token.ThrowIfCancellationRequested();
        if (process.ExitCode != 0)
        {
            throw new BadFileException($"ebook-convert failed ({said.Trim().Split('\n')[^1].Trim().TrimEnd('.')})");
        }
    }

    private static Process Start(string program, IEnumerable<string> arguments)
    {
        try
        {
            return Process.Start(
                new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true }
            )!;
        }
        catch (Win32Exception error)
        {
            throw new BadFileException($"{program} cannot be started", error);
        }
    }
}
