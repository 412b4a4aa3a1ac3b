using System.Diagnostics.CodeAnalysis;

namespace Evacuation.Cad.Output;

/// <summary>How tables and JSON give their values.</summary>
internal static class Columns
{
    /// <summary>For people, seconds and walks.</summary>
    public static double Tenths(double figure) => Math.Round(figure, 1);

    [return: NotNullIfNotNull(nameof(figure))]
    public static double? Tenths(double? figure) => figure is { } known ? Tenths(known) : null;

    /// <summary>For widths and areas.</summary>
    public static double Hundredths(double figure) => Math.Round(figure, 2);

    /// <summary>For shares and factors.</summary>
    public static double Ratio(double figure) => Math.Round(figure, 4);

    public static string Word(Enum value) => value.ToString().ToLowerInvariant();

    public static string Result(CodeCheck check) =>
        check switch
        {
            { IsChecked: false } => "not checked",
            { Passes: true } => "pass",
            _ => "fail",
        };
}
