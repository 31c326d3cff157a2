namespace MetaSync.Formats;

/// <summary>
/// A file cannot be read. The message is the cause alone, made to follow the file's name and a colon.
/// </summary>
public sealed class BadFileException(string cause, Exception? inner = null) : Exception(cause, inner)
{
    internal static BadFileException Encrypted() => new("it is encrypted, and needs a password");

    internal static BadFileException TooDeep() => new($"it is nested past the limit of {Core.Limits.Nesting} levels");

    /// <summary>
    /// Archive and PDF libraries throw almost any type on damaged input, so here, at their edge, every exception
    /// is taken to be the file's fault.
    /// </summary>
    internal static T Guard<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is not (BadFileException or OperationCanceledException))
        {
            throw error switch
            {
                SharpCompress.Common.CryptographicException => Encrypted(),
                UglyToad.PdfPig.Exceptions.PdfDocumentEncryptedException => Encrypted(),
                UglyToad.PdfPig.Core.PdfDocumentStackDepthException => TooDeep(),
                OutOfMemoryException => new("there is not enough memory to read it", error),
                UnauthorizedAccessException => new("permission to read it is denied", error),
                FileNotFoundException or DirectoryNotFoundException => new(
                    "it cannot be opened (a broken link, or a name that is not valid Unicode)",
                    error
                ),
                IOException and not EndOfStreamException => new($"it cannot be read ({Detail(error)})", error),
                InvalidDataException => new($"it is damaged or cut short ({Detail(error)})", error),
                _ => new("it is damaged or cut short", error),
            };
        }
    }

    private static string Detail(Exception error) => error.Message.Split('\n')[0].Trim().TrimEnd('.');
}
