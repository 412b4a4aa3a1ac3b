namespace Evacuation.Dxf;

/// <summary>How tags are laid down as bytes.</summary>
internal enum TagForm
{
    Text,

    /// <summary>R12 and older: one byte for a group code.</summary>
    BinaryShortCodes,

    Binary,
}
