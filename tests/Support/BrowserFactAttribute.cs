using System.Runtime.CompilerServices;

namespace Evacuation.Tests;

/// <summary>Runs only where the variable EVAC_BROWSER names a Chromium, as it does in CI.</summary>
public sealed class BrowserFactAttribute : FactAttribute
{
    public BrowserFactAttribute(
        [CallerFilePath] string? sourceFilePath = null,
        [CallerLineNumber] int sourceLineNumber = -1
    )
        : base(sourceFilePath, sourceLineNumber) => Skip = Browser is null ? "EVAC_BROWSER is not set." : null;

    public static string? Browser =>
        Environment.GetEnvironmentVariable("EVAC_BROWSER") is { Length: > 0 } path ? path : null;
}
