using System.Diagnostics;
using MetaSync.Testing.Sites;

namespace MetaSync.Testing.Books;

/// <summary>Other people's programs, which judge the books that we make.</summary>
public static class Checkers
{
    public const string Absent = "epubcheck and qpdf are not installed.";

    public static bool ArePresent => Machine.Find("epubcheck") is not null && Machine.Find("qpdf") is not null;

    /// <summary>Each error and warning; empty for a sound book.</summary>
    public static Task<string> ComplaintsAsync(string book) =>
        Path.GetExtension(book) is ".pdf"
            ? RunAsync("qpdf", "--check", book)
            : RunAsync(
                "java",
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Xss4m",
                "-Duser.language=en",
                "-jar",
                Machine.Find("epubcheck")!,
                "--failonwarnings",
                book
            );

    private static async Task<string> RunAsync(string program, params string[] arguments)
    {
        using var process = Process.Start(
            new ProcessStartInfo(program, arguments)
            {
                RedirectStandardOutput = true,
                RedirectStandardError = true,
                // Without a UTF-8 locale, Java cannot open a file whose name is not ASCII.
                Environment = { ["LC_ALL"] = "C.UTF-8" },
            }
        )!;
        var said = await Task.WhenAll(process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        await process.WaitForExitAsync();
        return process.ExitCode == 0 ? "" : $"Status {process.ExitCode}: {string.Concat(said)}";
    }
}
