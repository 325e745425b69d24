from tsbreaks.cli import main

main()
