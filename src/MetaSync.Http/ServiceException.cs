using System.Net;
using System.Net.Sockets;

namespace MetaSync.Http;

/// <summary>Why a service gave no usable answer.</summary>
public enum ServiceFailure
{
    /// <summary>The quota is spent for longer than the caller would wait.</summary>
    QuotaSpent,

    /// <summary>The service is down, or something else answered in its place.</summary>
    Unavailable,

    /// <summary>It failed on this request, and may answer others.</summary>
    ServerError,

    /// <summary>The network is switched off, and the answer is not in the cache.</summary>
    Offline,

    /// <summary>The credentials were refused, now or before.</summary>
    Refused,

    /// <summary>The request or its answer is wrong, and asking again would not help.</summary>
    Invalid,
}

/// <summary>A service gave no usable answer. The message is a sentence, and never holds a credential.</summary>
public sealed class ServiceException(ServiceFailure failure, string message, Exception? cause = null)
    : Exception(message, cause)
{
    /// <summary>What went wrong, and so whether asking again can help.</summary>
    public ServiceFailure Failure { get; } = failure;

    /// <summary>When the service may be asked again, if that is known.</summary>
    public DateTimeOffset? ResumeAt { get; init; }

    /// <summary>
    /// Whether the service may have acted on the request all the same. One that is unsafe to repeat must then not be
    /// sent again without looking.
    /// </summary>
    public bool MayHaveActed =>
        Failure is ServiceFailure.Unavailable or ServiceFailure.ServerError
        && InnerException
            is not HttpRequestException
            {
                InnerException: SocketException
                {
                    SocketErrorCode: SocketError.ConnectionRefused or SocketError.HostNotFound or SocketError.TryAgain,
                },
            };

    /// <summary>The status of a reply that was turned down as no answer.</summary>
    internal HttpStatusCode? Status { get; init; }
}
