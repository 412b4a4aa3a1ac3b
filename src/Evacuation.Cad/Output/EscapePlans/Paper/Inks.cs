using PdfSharp.Drawing;

namespace Evacuation.Cad.Output;

/// <summary>The colours of an escape plan.</summary>
internal static class Inks
{
    public static XColor Green { get; } = XColor.FromArgb(0, 122, 77);
    public static XColor LightGreen { get; } = XColor.FromArgb(178, 226, 184);
    public static XColor Blue { get; } = XColor.FromArgb(0, 84, 166);
    public static XColor Red { get; } = XColor.FromArgb(190, 30, 35);
    public static XColor Black { get; } = XColor.FromArgb(25, 25, 25);
    public static XColor Grey { get; } = XColor.FromArgb(105, 105, 105);
    public static XColor LightGrey { get; } = XColor.FromArgb(215, 215, 215);

    /// <summary>Nearly white: just enough to tell the rooms from the street on a part of a plan.</summary>
    public static XColor Indoors { get; } = XColor.FromArgb(246, 246, 243);

    public static XColor White { get; } = XColor.FromArgb(255, 255, 255);
}
