using System.Text.Json;
using System.Text.Json.Serialization;
using MetaSync.Core;

namespace MetaSync.Server.Api;

internal static class Json
{
    public static JsonSerializerOptions Options { get; } = Configure(new(JsonSerializerDefaults.Web));

    public static JsonSerializerOptions Configure(JsonSerializerOptions options)
    {
        (options.RespectNullableAnnotations, options.RespectRequiredConstructorParameters) = (true, true);
        (options.NumberHandling, options.MaxDepth) = (JsonNumberHandling.Strict, Limits.Nesting);
        return options;
    }

    public static byte[] Bytes(object value) => JsonSerializer.SerializeToUtf8Bytes(value, Options);

    /// <summary>Gives each value that is read an ETag.</summary>
    public static async ValueTask<object?> TagAsync(
        EndpointFilterInvocationContext call,
        EndpointFilterDelegate next
    ) =>
        await next(call) is var reply
        && reply is not (null or IResult)
        && HttpMethods.IsGet(call.HttpContext.Request.Method)
            ? Replies.Tagged(call.HttpContext, Bytes(reply), "application/json; charset=utf-8")
            : reply;
}
