namespace Evacuation.Dxf;

/// <summary>How a program knows the records that it spliced into a drawing earlier.</summary>
/// <param name="Application">
/// The name under which each of its entities carries extended data. Also the name of its text style.
/// </param>
/// <param name="OwnsLayer">Whether a layer name is one that it writes.</param>
/// <param name="TelltaleLayer">
/// A layer that it always writes. Some CAD programs drop extended data on saving: where none is left and this layer
/// is in use, everything on the owned layers counts as the program's.
/// </param>
internal sealed record Signature(string Application, Func<string, bool> OwnsLayer, string TelltaleLayer);
