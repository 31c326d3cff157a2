using System.Runtime.CompilerServices;
using MetaSync.Core.Sources;
using MetaSync.Http;
using MetaSync.Shared;

namespace MetaSync.Sources;

/// <summary>Keeps the pipeline's exception out of the catalog, which knows nothing of HTTP.</summary>
internal static class ServiceErrors
{
    public static async Task<T> Translated<T>(this Task<T> call)
    {
        try
        {
            return await call;
        }
        catch (ServiceException error)
        {
            throw ServiceTrouble.Of(error);
        }
    }

    public static Task Translated(this Task call)
    {
        return Done().Translated();

        async Task<bool> Done()
        {
            await call;
            return true;
        }
    }

    /// <summary>For a request that only some accounts may make.</summary>
    public static async Task<bool> IfAllowed(this Task<bool> call)
    {
        try
        {
            await call.Translated();
            return true;
        }
        catch (SourceException refusal) when (refusal.Trouble is SourceTrouble.Refused)
        {
            return false;
        }
    }

    public static async IAsyncEnumerable<T> Translated<T>(
        this IAsyncEnumerable<T> items,
        [EnumeratorCancellation] CancellationToken token
    )
    {
        await using var each = items.GetAsyncEnumerator(token);
        while (await each.MoveNextAsync().AsTask().Translated())
        {
            yield return each.Current;
        }
    }
}
